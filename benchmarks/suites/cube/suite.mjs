import { gzipSync } from 'node:zlib'
import { tresPage } from '../../harness/tresPage.mjs'

const contenders = { ours: 'ours.js', three: 'raw.js', TresJS: tresPage('tres.js'), R3F: 'fiber.js' }

async function observeStillPage({ run, page, requests }) {
  // The count is in place before the libraries load, in case one keeps the function.
  await page.evaluate(() => {
    const request = window.requestAnimationFrame.bind(window)
    window.requestAnimationFrame = callback => {
      window.frameRequests++
      return request(callback)
    }
    window.frameRequests = 0
  })
  await run()
  const frameRequests = await page.evaluate(async () => {
    if (!window.frameRequests) throw new Error('the count missed the frames that the page waited for')
    window.frameRequests = 0
    await new Promise(resolve => setTimeout(resolve, 1000))
    return window.frameRequests
  })
  return { frameRequests, size: requests.reduce((sum, { body }) => sum + gzipSync(body).length, 0) / 1000 }
}

/** A cell counts if the cube's green is at its centre. A canvas that lost its context is white or black there. */
async function observeCells({ run, params: { columns, rows }, pictures }) {
  await run()
  const { data, width, height } = pictures.get('cube')
  let drawn = 0
  for (let cell = 0; cell < columns * rows; cell++) {
    const [x, y] = [
      (((cell % columns) + 0.5) * width) / columns,
      ((Math.floor(cell / columns) + 0.5) * height) / rows,
    ].map(Math.floor)
    const [red, green] = data.subarray((y * width + x) * 4)
    if (green > red + 30) drawn++
  }
  return { drawn }
}

export default [
  {
    contenders,
    rounds: 1,
    observe: observeStillPage,
    rows: [
      { name: 'Still scene: frame requests a second', metric: 'frameRequests', atMost: 0 },
      { name: 'Lit cube app, gzipped', metric: 'size', unit: 'kB', against: 'three', atMost: 1.1 },
    ],
  },
  {
    contenders,
    rounds: 1,
    params: { columns: 8, rows: 5 },
    viewport: { width: 512, height: 240 },
    observe: observeCells,
    // How the pictures differ is the result.
    tolerance: Infinity,
    rows: [{ name: '40 visible canvases: how many draw', metric: 'drawn', atLeast: 40 }],
  },
  {
    // Each peer would make 400 contexts, and keep the same last 16.
    contenders: { ours: 'ours.js' },
    rounds: 1,
    params: { columns: 25, rows: 16 },
    viewport: { width: 800, height: 384 },
    observe: observeCells,
    rows: [{ name: '400 visible canvases: how many draw', metric: 'drawn' }],
  },
]
