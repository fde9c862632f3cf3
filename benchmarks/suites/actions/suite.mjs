const contenders = { ours: 'ours.js', GSAP: 'gsap.js' }

function moves(engine, count, { rounds, atMost }) {
  const row = (what, metric, atMost) => ({
    name: `${count.toLocaleString('en')} moves of ${engine} objects: ${what}`,
    metric,
    atMost,
    unit: 'ms',
    against: 'GSAP',
  })
  return {
    contenders,
    params: { count, frames: 120, engine },
    draws: false,
    rounds,
    rows: [row('a frame', 'frame', atMost), row('start', 'start')],
  }
}

export default ['Pixi', 'three'].flatMap(engine => [
  moves(engine, 10_000, { atMost: 1 }),
  moves(engine, 100_000, { rounds: 1 }),
])
