import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { launch } from './launch.ts'
import { boundsOf } from './pictures.ts'
import { serveApp } from './serveApp.ts'

const [RED, GREEN] = [0, 1]

/** Runs in the page. It leaves a canvas whose model is still loading for one whose texture waits for `release`. */
async function leaveForTexture(isHeld) {
  const realFetch = (window.realFetch ??= fetch.bind(window))
  const held = new Promise(resolve => {
    window.release = resolve
  })
  window.fetch = async (url, init) => {
    if (url.endsWith('.glb')) await new Promise(resolve => init.signal.addEventListener('abort', resolve))
    else if (isHeld) await held
    return realFetch(url, init)
  }
  await window.show('<ThreeCanvas @after-render="done()"><Model src="/robot.glb" /></ThreeCanvas>')

  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">' +
    '<path d="M0 0h256v256H0z" fill="lime"/></svg>'
  await window.show(
    `<ThreeCanvas @after-render="done()">
    <ThreeMesh><ThreePlaneGeometry /><ThreeMeshBasicMaterial :map="texture" :map-repeat="5" /></ThreeMesh>
  </ThreeCanvas>`,
    ({ assetCache, useTexture }) => {
      assetCache.clear()
      return { texture: useTexture(`data:image/svg+xml,${encodeURIComponent(svg)}`).texture }
    },
  )
}

let site
let browser

beforeAll(async () => {
  site = await serveApp(join(import.meta.dirname, 'app'))
  browser = await launch('firefox', { width: 480, height: 320 })
  await browser.goto(site.url)
})

afterAll(async () => {
  await browser?.close()
  await site?.close()
})

/** Without its texture the square is white, so it has red in it. */
async function readSquare() {
  const picture = await browser.screenshot()
  if (boundsOf(picture, RED).right > 0) return 'white'
  return boundsOf(picture, GREEN).right > 0 ? 'textured' : 'absent'
}

it('Firefox shows a texture that races the first frame, after a load was abandoned', async () => {
  await browser.evaluate(`(${leaveForTexture})(false)`)
  await expect.poll(readSquare).toBe('textured')
  expect(await browser.problems()).toEqual([])
})

it('Firefox shows a texture that arrives when the canvas has drawn without it and gone to sleep', async () => {
  await browser.evaluate(`(${leaveForTexture})(true)`)
  await expect.poll(readSquare).toBe('white')
  await browser.evaluate('release()')
  await expect.poll(readSquare).toBe('textured')
  expect(await browser.problems()).toEqual([])
})
