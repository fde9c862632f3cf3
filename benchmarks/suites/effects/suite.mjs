const composed = { contenders: { ours: 'composer.js' }, draws: false }

export default [
  {
    ...composed,
    params: { turns: 180 },
    rounds: 3,
    rows: [
      {
        name: 'A composed frame over the same passes wired by hand: with hdr',
        metric: 'hdrRatio',
        unit: '×',
        atMost: 1.05,
      },
      {
        name: 'A composed frame over the same passes wired by hand: by default',
        metric: 'defaultRatio',
        unit: '×',
        atMost: 1.05,
      },
      { name: 'A frame of those passes wired by hand', metric: 'byHand', unit: 'ms' },
    ],
  },
  {
    ...composed,
    params: { turns: 36 },
    viewport: { width: 1024, height: 750 },
    rounds: 1,
    rows: [
      { name: 'A composed frame of ten times the pixels: with hdr', metric: 'hdrRatio', unit: '×' },
      { name: 'A composed frame of ten times the pixels: by default', metric: 'defaultRatio', unit: '×' },
    ],
  },
]
