/**
 * Finds, in a trace, the main thread's longest task between the page's two marks. The marking tasks are the page's own.
 */
async function observeBuild({ run, page, browser, params }) {
  if (!params.buildsTree) return run()
  await browser.startTracing(page, { categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'] })
  let trace
  const times = await run().finally(async () => {
    trace = JSON.parse(await browser.stopTracing()).traceEvents
  })
  const [from, to] = ['ordered', 'built'].map(mark => trace.find(event => event.args?.data?.message === mark))
  const tasks = trace.filter(
    ({ name, pid, tid, ts, dur = 0 }) =>
      name === 'RunTask' && pid === from.pid && tid === from.tid && ts > from.ts && ts + dur < to.ts,
  )
  return { ...times, longestTask: tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur), -Infinity) / 1000 }
}

const castRow = (name, timesFaster) => ({
  name: `Cast, ${name}`,
  metric: 'cast',
  unit: 'ms',
  against: 'three',
  timesFaster,
})
const casts = (scene, count, rows, { rounds = 1, threshold = 0.1, buildsTree = false } = {}) => ({
  contenders: { ours: { page: 'ours.js', params: { buildsTree } }, three: 'raw.js' },
  params: { scene, count, threshold },
  draws: false,
  observe: observeBuild,
  rounds,
  rows,
})

export default [
  casts(
    'knot',
    1e6,
    [
      castRow('1M triangles', 200),
      { name: 'Tree of 1M triangles: longest task of the build', metric: 'longestTask', unit: 'ms', atMost: 50 },
    ],
    { rounds: 3, buildsTree: true },
  ),
  casts(
    'meshes',
    1e4,
    [
      castRow('10,000 still meshes', 5),
      { ...castRow('10,000 meshes, the first after a change'), metric: 'castAfterChange' },
    ],
    { rounds: 3 },
  ),
  casts('knot', 1e7, [castRow('10M triangles')]),
  casts('meshes', 1e5, [castRow('100,000 still meshes')]),
  casts('shuffledKnot', 1e6, [castRow('1M triangles in random order')]),
  casts('lines', 1e4, [castRow('10,000 lines')]),
  casts('instances', 1e5, [castRow('100,000 instances')]),
  casts('points', 1e6, [castRow('1M points')], { threshold: 0.005 }),
  casts('skinned', 5e4, [castRow('50,000 skinned triangles')]),
]
