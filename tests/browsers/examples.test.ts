import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { launch } from './launch.ts'
import { difference, isBlank } from './pictures.ts'
import { serveApp } from './serveApp.ts'

const root = join(import.meta.dirname, '../../playground')
const pictures = join(import.meta.dirname, '../../node_modules/.cache/browsers')
const VIEWPORT = { width: 480, height: 320 }
/** The share of an example's content that may differ from Chromium's picture. */
const TOLERANCE = 0.1
/** None of the three has WebGPU here, and three says so before it falls back to WebGL. */
const EXPECTED_WARNING = /^warning: (No available adapters|THREE\.WebGPURenderer: WebGPU is not available)/

const ids = readdirSync(join(root, 'examples'), { recursive: true })
  .filter(path => path.endsWith('.vue'))
  .sort()
  .map(path => basename(path, '.vue'))

/** Puts `director.ts` in charge of the playground. */
const directed = {
  name: 'directed',
  // Vite would put off an import while it fetches that chunk's style sheet, and the director would not know.
  config: () => ({ build: { cssCodeSplit: false, modulePreload: false } }),
  transform(code, id) {
    if (id !== join(root, 'main.ts')) return
    return `import { direct } from '../tests/browsers/director.ts'\ndirect()\n${code}`
  },
  // Each browser has its own look for form controls, and gives them other sizes.
  transformIndexHtml: () => [{ tag: 'style', children: 'nav, .panel { display: none !important }' }],
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const chunk of Object.values(bundle).filter(({ type }) => type === 'chunk')) {
        chunk.code = chunk.code.replace(/\bimport\((["'`][^"'`]+["'`])\)/g, 'trackImport(() => import($1))')
      }
    },
  },
}

const references = new Map()
let site

beforeAll(async () => {
  mkdirSync(pictures, { recursive: true })
  site = await serveApp(root, [directed])
})

afterAll(() => site?.close())

/** Keeps one page of a browser open for a suite. Returns the function that goes to an example and takes its picture. */
function usePlayground(name) {
  let browser
  let problemsSeen = 0

  beforeAll(async () => {
    browser = await launch(name, VIEWPORT)
    await browser.goto(site.url)
  })
  afterAll(() => browser?.close())

  return async function visit(id, fault) {
    if (fault) {
      // A new page has nothing in its cache.
      await browser.goto(`${site.url}?${fault.name}`)
      await browser.evaluate(`void (${fault})()`)
    }
    await browser.evaluate(`showExample('${id}')`)
    let picture = await browser.screenshot()
    // On a busy machine, the last frame may not have reached the screen yet. The clock stands still meanwhile.
    const isOff = () => !fault && references.has(id) && difference(picture, references.get(id)) >= TOLERANCE
    for (const deadline = Date.now() + 10_000; isOff() && Date.now() < deadline;) picture = await browser.screenshot()
    writeFileSync(join(pictures, `${id}.${fault?.name ?? name}.png`), picture)
    const problems = (await browser.problems()).slice(problemsSeen)
    problemsSeen += problems.length
    expect(problems.filter(problem => !EXPECTED_WARNING.test(problem))).toEqual([])
    return picture
  }
}

describe('chromium', () => {
  const visit = usePlayground('chromium')

  it.each(ids)('shows %s', async id => {
    references.set(id, await visit(id))
    expect(isBlank(references.get(id)), `blank: see ${pictures}`).toBe(false)
  })

  it('would not pass a missing texture', async () => {
    const picture = await visit('ShapesAndTextures', function withoutTexture() {
      CanvasRenderingContext2D.prototype.drawImage = function () {
        // A white texture looks just like none.
        this.fillStyle = 'white'
        this.fillRect(0, 0, this.canvas.width, this.canvas.height)
      }
    })
    expect(difference(picture, references.get('ShapesAndTextures'))).toBeGreaterThan(TOLERANCE)
  })

  it('would not pass a scene that is not drawn', async () => {
    const picture = await visit('FirstScene', function withoutDrawing() {
      Object.assign(WebGL2RenderingContext.prototype, { drawArrays() {}, drawElements() {} })
    })
    expect(isBlank(picture)).toBe(true)
    expect(difference(picture, references.get('FirstScene'))).toBeGreaterThan(TOLERANCE)
  })
})

describe.each(['firefox', 'webkit'])('%s', name => {
  const visit = usePlayground(name)

  it.each(ids)('shows %s as Chromium does', async id => {
    const picture = await visit(id)
    expect(isBlank(picture), `blank: see ${pictures}`).toBe(false)
    expect(references.has(id), 'Chromium has taken its picture').toBe(true)
    expect(difference(picture, references.get(id)), `see ${pictures}`).toBeLessThan(TOLERANCE)
  })

  it('leaves the last example quietly', () => visit('FirstScene'))
})
