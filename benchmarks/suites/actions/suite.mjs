const contenders = { ours: 'ours.js', GSAP: 'gsap.js' }
const row = (name, metric, atMost) => ({ name, metric, atMost, unit: 'ms', against: 'GSAP' })

export default ['Pixi', 'three'].map(engine => ({
  contenders,
  params: { count: 10_000, frames: 120, engine },
  draws: false,
  rows: [row(`10,000 moves of ${engine} objects: a frame`, 'frame', 1), row(`10,000 moves of ${engine} objects: start`, 'start')],
}))
