import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { hasSamples, samplesFolder } from '../support/samplesServer'
import { expectColors } from './expectColors'
import { expectWithinBudget } from './expectWithinBudget'
import { readPixels } from './readPixels'
import { useApp } from './useApp'
import { useBrowser } from './useBrowser'

const app = useApp({ kind: 'three', peers: 'newest' })
const apps = { oldest: useApp({ kind: 'three', peers: 'oldest' }), newest: app }
const openTab = useBrowser()

describe.each(['oldest', 'newest'] as const)('an app with three alone, on the %s peers', peers => {
  const app = apps[peers]

  it('gets neither Pixi nor Nuxt installed, and imports the main entry and /actions in Node', async () => {
    expect(['three', 'pixi.js', '@nuxt/kit'].filter(name => existsSync(app.path(`node_modules/${name}`)))).toEqual([
      'three',
    ])
    expect(await app.exportsOf('vue-diorama')).toContain('Viewer')
    expect(await app.exportsOf('vue-diorama/actions')).toContain('moveTo')
  })

  it('has correct components accepted by vue-tsc, and each wrong value rejected', async () => {
    const checked = await app.typeCheck()
    expect(checked).toContain('types/Correct.vue')
    expect(checked).toContain('types/Wrong.vue')
  })

  it.each(['dev', 'preview'] as const)('draws a Draco and a KTX2 model under a base path, in vite %s', async server => {
    const { page, problems } = await openTab()
    await page.goto(await app[server]('decoders'))
    await expectColors(page, { '.draco': ['red'], '.ktx2': ['red'] })
    expect(problems).toEqual([])
  })
})

describe('a built lit cube', () => {
  const decoderFilesIn = (output: string) =>
    readdirSync(join(output, 'assets')).filter(name => /draco_|basis_transcoder/.test(name))
  const modulesIn = (output: string): string[] => JSON.parse(readFileSync(join(output, 'modules.json'), 'utf8'))
  const isLoader = (id: string) =>
    /\/jsm\/(loaders|libs)\/|\/core\/three\/(models\/(formats|decoders)|internals\/loaders)\//.test(id)

  it('draws, within its budget', async () => {
    const { page, problems, requests } = await openTab()
    await page.goto(await app.preview('cube'))
    await expectColors(page, { '#app': ['green'] })
    expect(problems).toEqual([])
    expectWithinBudget('lit cube', await app.weigh('cube', requests))
  })

  it('has the code of no loader or decoder, nor of the plugin', async () => {
    expect(modulesIn(await app.build('viewer')).filter(isLoader)).toContainEqual(expect.stringContaining('GLTFLoader'))
    expect(modulesIn(await app.build('cube')).filter(id => isLoader(id) || id.endsWith('/Diorama.js'))).toEqual([])
  })

  // By default Vite reads every module behind an entry, and copies the files that they name even if it then drops the
  // module.
  it('has no decoder files either, if the bundler skips unused re-exports', async () => {
    expect(decoderFilesIn(await app.build('viewer'))).not.toEqual([])
    expect(decoderFilesIn(await app.build('cube', 'lazy-barrel'))).toEqual([])
  })
})

describe('a built Viewer', () => {
  it.for([
    { name: 'robot', path: join(import.meta.dirname, '../../playground/assets/robot.glb'), isThere: true },
    { name: 'chair', path: join(samplesFolder, 'models/WickerChair/WickerChair.glb'), isThere: hasSamples },
    { name: 'fox', path: join(samplesFolder, 'models/Fox/Fox.glb'), isThere: hasSamples },
  ])('shows the $name, framed and lit, and orbits on a drag', async ({ name, path, isThere }, { skip }) => {
    skip(!isThere, `No samples at ${samplesFolder}`)
    const [width, height] = [200, 150]
    // Reduced motion holds the model's animation still, so only the drag can change the picture.
    const { page, problems, requests } = await openTab({
      viewport: { width, height },
      reducedMotion: 'reduce',
      isUnhurried: name === 'robot',
    })
    await page.route('**/model.glb', route => route.fulfill({ path }))
    await page.goto(await app.preview('viewer'))

    const readBrightness = async () =>
      (await readPixels(page, await page.screenshot())).map(pixel => Math.max(...pixel))
    const share = (pixels: number[], test: (value: number, i: number) => boolean) =>
      pixels.filter(test).length / pixels.length
    const litShare = (pixels: number[]) => share(pixels, value => value > 40)
    await page.getByText('3D model loaded').waitFor({ state: 'attached' })
    await expect.poll(async () => litShare(await readBrightness())).toBeGreaterThan(0.03)
    if (name === 'robot') expectWithinBudget('Viewer with a GLB', await app.weigh('viewer', requests))
    const before = await readBrightness()
    const isEdge = (i: number) => i < width || i >= width * (height - 1) || (i + 1) % width < 2
    expect(share(before, (value, i) => value > 40 && isEdge(i))).toBe(0)
    const changedShare = async () => share(await readBrightness(), (value, i) => Math.abs(value - before[i]!) > 20)
    expect(await changedShare()).toBe(0)

    await page.mouse.move(width / 2, height / 2)
    await page.mouse.down()
    await page.mouse.move(width / 2 + 40, height / 2, { steps: 2 })
    await page.mouse.up()
    await expect.poll(changedShare).toBeGreaterThan(0.02)
    expect(litShare(await readBrightness())).toBeGreaterThan(0.02)
    expect(problems).toEqual([])
  })
})
