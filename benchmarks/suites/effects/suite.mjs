export default [{
  contenders: { ours: 'composer.js' },
  draws: false,
  rounds: 3,
  rows: [
    { name: 'A composed frame over the same passes wired by hand: with hdr', metric: 'hdrRatio', unit: '×', atMost: 1.05 },
    { name: 'A composed frame over the same passes wired by hand: by default', metric: 'defaultRatio', unit: '×', atMost: 1.05 },
    { name: 'A frame of those passes wired by hand', metric: 'byHand', unit: 'ms' },
  ],
}]
