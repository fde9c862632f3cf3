// One file, because packing and installing are most of its time and all its tests share them.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Browser, chromium } from 'playwright'
import { preview, type PreviewServer } from 'vite'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import manifest from '../../package.json'
import { launchOptions } from '../../scripts/browser.mjs'
import { hasSamples, samplesFolder } from '../support/samplesServer'
import { installApp } from './installApp'
import { packLibrary } from './packLibrary'
import { readPicture } from './readPicture'
import { run } from './run'
import { withoutPackage } from './withoutPackage'

const entries = Object.keys(manifest.exports).filter(path => !path.endsWith('.json')).map(path => manifest.name + path.slice(1))
let folder: string
let app: string

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'vue-diorama-'))
  app = join(folder, 'app')
  await installApp(app, await packLibrary(join(folder, 'library')))
}, 300_000)
afterAll(() => rmSync(folder, { recursive: true, force: true }))

describe('in Node', () => {
  const exportsOf = async (entry: string): Promise<string[]> => JSON.parse(await run(`node listExports.mjs ${entry}`, app))

  it.each(entries)('%s imports, and exports the supported names', async (entry) => {
    expect(await exportsOf(entry)).toMatchSnapshot()
  })

  it('needs no three for /pixi and /actions', () => withoutPackage(app, 'three', async () => {
    await expect(exportsOf('vue-diorama')).rejects.toThrow('Cannot find package \'three\'')
    expect(await exportsOf('vue-diorama/pixi')).toContain('useRenderLoop')
    expect(await exportsOf('vue-diorama/actions')).toContain('DioramaError')
  }))

  it('needs no Pixi for the main entry and /actions', () => withoutPackage(app, 'pixi.js', async () => {
    expect(await exportsOf('vue-diorama')).toContain('Viewer')
    expect(await exportsOf('vue-diorama/actions')).toContain('DioramaError')
  }))
})

describe('vue-tsc', () => {
  it('accepts correct components, and rejects each wrong value', () => withoutPackage(app, 'pixi.js', async () => {
    const checked = await run('npx vue-tsc --listFiles', app)
    expect(checked).toContain('types/Correct.vue')
    expect(checked).toContain('types/Wrong.vue')
  }))
})

describe('a production build', () => {
  const build = (page: string, mode = 'production') => withoutPackage(app, 'pixi.js', () => run(`npx vite build ${page} --config vite.config.mjs --mode ${mode}`, app))
  const decoderFilesIn = (page: string) => readdirSync(join(app, page, 'dist/assets')).filter(name => /draco_|basis_transcoder/.test(name))
  /** Loaders and decoders, ours and three's, that have code in the build. */
  const loadersIn = (page: string) => (JSON.parse(readFileSync(join(app, page, 'dist/modules.json'), 'utf8')) as string[])
    .filter(id => /\/jsm\/(loaders|libs)\/|\/core\/assets\/(gltf|formats|decoders)\//.test(id))

  beforeAll(() => build('viewer'))

  it('of a lit cube has the code of no loader or decoder', async () => {
    await build('cube')
    expect(loadersIn('viewer')).toContainEqual(expect.stringContaining('GLTFLoader'))
    expect(loadersIn('cube')).toEqual([])
  })

  // By default Vite reads every module behind an entry, and copies the files that they name even if it then drops the module.
  it('of a lit cube has no decoder files either, if the bundler skips unused re-exports', async () => {
    await build('cube', 'lazy-barrel')
    expect(decoderFilesIn('viewer')).not.toEqual([])
    expect(decoderFilesIn('cube')).toEqual([])
  })

  describe('of a Viewer', () => {
    let browser: Browser
    let server: PreviewServer

    beforeAll(async () => {
      server = await preview({ root: join(app, 'viewer'), configFile: false, logLevel: 'silent', preview: { port: 0, host: '127.0.0.1' } })
      browser = await chromium.launch(launchOptions())
    })
    afterAll(async () => {
      await browser?.close()
      await server?.close()
    })

    it.for([
      { name: 'robot', path: join(import.meta.dirname, '../../playground/assets/robot.glb'), isThere: true },
      { name: 'chair', path: join(samplesFolder, 'models/WickerChair/WickerChair.glb'), isThere: hasSamples },
      { name: 'fox', path: join(samplesFolder, 'models/Fox/Fox.glb'), isThere: hasSamples },
    ])('shows the $name, framed and lit, and orbits on a drag', async ({ path, isThere }, { skip }) => {
      skip(!isThere)
      const [width, height] = [200, 150]
      // Reduced motion holds the model's animation still, so only the drag can change the picture.
      const page = await browser.newPage({ viewport: { width, height }, reducedMotion: 'reduce' })
      onTestFinished(() => page.close())
      const errors: string[] = []
      page.on('pageerror', error => errors.push(error.message))
      page.on('console', message => message.type() === 'error' && errors.push(message.text()))
      await page.route('**/model.glb', route => route.fulfill({ path }))
      await page.goto(server.resolvedUrls!.local[0]!)

      const share = (pixels: number[], test: (value: number, i: number) => boolean) => pixels.filter(test).length / pixels.length
      const litShare = (pixels: number[]) => share(pixels, value => value > 40)
      await page.getByText('3D model loaded').waitFor({ state: 'attached' })
      await expect.poll(async () => litShare(await readPicture(page)), { timeout: 30_000 }).toBeGreaterThan(0.03)
      const before = await readPicture(page)
      const isEdge = (i: number) => i < width || i >= width * (height - 1) || (i + 1) % width < 2
      expect(share(before, (value, i) => value > 40 && isEdge(i))).toBe(0)
      const changedShare = async () => share(await readPicture(page), (value, i) => Math.abs(value - before[i]!) > 20)
      expect(await changedShare()).toBe(0)

      await page.mouse.move(width / 2, height / 2)
      await page.mouse.down()
      await page.mouse.move(width / 2 + 40, height / 2, { steps: 2 })
      await page.mouse.up()
      await expect.poll(changedShare, { timeout: 30_000 }).toBeGreaterThan(0.02)
      expect(litShare(await readPicture(page))).toBeGreaterThan(0.02)
      expect(errors).toEqual([])
    })
  })
})
