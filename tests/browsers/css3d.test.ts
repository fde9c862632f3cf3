import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launch } from './launch.ts'
import { boundsOf } from './pictures.ts'
import { serveApp } from './serveApp.ts'

const [RED, GREEN] = [0, 1]
const POSE = ':position="[0.6, 0.3, 0.5]" :rotation="[0.3, 0.6, 0]"'

/** Odd sizes put the centres of the canvas and of the content between two pixels. */
const scene = (canvas, content) => `<ThreeCanvas :width="401" :height="301" ${canvas} @after-render="done()">
  <ThreeMesh v-if="${!content}" ${POSE}>
    <ThreePlaneGeometry :args="[2.01, 1.01]" /><ThreeMeshBasicMaterial color="red" />
  </ThreeMesh>
  <Css3D v-else ${POSE}><div style="width: 201px; height: 101px; background: lime" /></Css3D>
</ThreeCanvas>`

let site
beforeAll(async () => {
  site = await serveApp(join(import.meta.dirname, 'app'))
})
afterAll(() => site?.close())

describe.each(['chromium', 'firefox', 'webkit'])('Css3D in %s', name => {
  let browser
  beforeAll(async () => {
    browser = await launch(name, { width: 480, height: 320 })
    await browser.goto(site.url)
  })
  afterAll(() => browser?.close())

  async function measure(template, channel) {
    await browser.evaluate(`show(${JSON.stringify(template)})`)
    let bounds
    await expect.poll(async () => (bounds = boundsOf(await browser.screenshot(), channel)).right).toBeGreaterThan(0)
    return bounds
  }

  it.each(['perspective', 'orthographic'])('covers the pixels that a mesh would, under a %s camera', async type => {
    const camera = `camera-type="${type}" :camera-position="[1, 2, 4]"`
    const mesh = await measure(scene(camera, false), RED)
    for (const renderType of ['webgl', 'css']) {
      const content = await measure(scene(`${camera} render-type="${renderType}"`, true), GREEN)
      for (const edge in mesh) {
        expect(Math.abs(content[edge] - mesh[edge]), `${renderType} ${edge}`).toBeLessThanOrEqual(2)
      }
    }
    expect(await browser.problems()).toEqual([])
  })
})
