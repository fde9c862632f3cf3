import { Color, Fog, Scene } from 'three'
import { describe, expect, inject, test } from 'vitest'
import { scheduler, useSkybox } from 'vue-diorama'
import { loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, RED, stripes } from '../../support/pixels'
import { frame, settle, showScene, square, until } from '../../support/three'

const ball = '<ThreeMesh><ThreeSphereGeometry /><ThreeMeshStandardMaterial /></ThreeMesh>'
const brightness = ([red, green, blue]) => red + green + blue

async function showSky(props, scene = '') {
  const view = await showScene(`<Skybox ref="sky" v-bind="props" />${scene}`, { state: { props } })
  await until(() => view.refs.sky.texture)
  return view
}

describe('Skybox', () => {
  test('a panorama is upright, turns, and follows its intensity', async () => {
    const src = await stripes(['red', 'blue'], { rows: true, width: 64, height: 32 })
    const view = await showSky({ src })
    expect([view.pixel(0.5, 0.1), view.pixel(0.5, 0.9), scheduler.isRunning]).toEqual([RED, BLUE, false])
    await view.set({ props: { src, rotation: [0, 0, Math.PI], intensity: 0.5 } })
    expect(view.pixel(0.5, 0.1)).toEqual([0, 0, 188, 255])
  })

  test('six faces make a cube, which a number turns about the vertical', async () => {
    const src = await Promise.all(['black', 'black', 'black', 'black', 'red', 'blue'].map(color => stripes([color])))
    const view = await showSky({ src })
    expect(view.pixel()).toEqual(BLUE)
    await view.set({ props: { src: [...src], rotation: Math.PI } })
    expect(view.pixel()).toEqual(RED)
  })

  test('is background, lighting or both, blurs, and comes back after a context loss', async () => {
    const src = await stripes(['red', 'blue'], { rows: true, width: 64, height: 32 })
    const view = await showSky({ src, lighting: false }, ball)
    expect([view.pixel(), view.pixel(0.5, 0.05)]).toEqual([[0, 0, 0, 255], RED])
    await view.set({ props: { src, background: false } })
    expect([brightness(view.pixel()) > 200, view.pixel(0.5, 0.05)]).toEqual([true, CLEAR])
    await view.set({ props: { src, blur: 1 } })
    expect(view.pixel(0.5, 0.05)[2]).toBeGreaterThan(50)
    const before = view.picture()
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expect(view.picture().difference(before)).toBe(0)
  })

  test.each([1, 6])('an orthographic camera sees what a perspective one does: %i images', async count => {
    const faces = await Promise.all(
      ['red', 'lime', 'blue', 'white', 'yellow', 'teal'].map(color =>
        stripes([color, 'black'], { width: 64, height: 64 }),
      ),
    )
    const src = count === 6 ? faces : await stripes(['red', 'lime', 'blue', 'white'], { width: 512, height: 256 })
    const view = await showScene('<Skybox ref="sky" :src :rotation="0.7" />', {
      canvas: ':camera-type :camera-position="[2, 1, 3]"',
      state: { src, cameraType: 'perspective' },
    })
    await until(() => view.refs.sky.texture)
    const before = view.picture()
    await view.set({ cameraType: 'orthographic' })
    expect([
      before.coverage(color => color.join() !== before.at().join()) > 0.1,
      view.picture().difference(before) < 4,
    ]).toEqual([true, true])
    await settle(2)
  })

  test('a mistyped preset lists the presets', async () => {
    const view = await showScene('<Skybox src="sunset" />')
    await until(() => view.errors.length)
    expect(view.takeErrors()).toMatchObject([{ code: 'unknown-name', message: expect.stringContaining('"dusk"') }])
  })

  test('the presets download nothing, and get darker from day to night', async () => {
    const downloads = () =>
      performance.getEntriesByType('resource').filter(entry => entry.initiatorType === 'fetch').length
    const before = downloads()
    const view = await showSky({ src: 'studio' })
    const [red, green, blue] = view.pixel(0.5, 0.1)
    expect([green, blue]).toEqual([red, red])
    const skies = []
    for (const src of ['day', 'dusk', 'night']) {
      await view.set({ props: { src } })
      await until(() => !view.refs.sky.isLoading)
      skies.push(brightness(view.pixel(0.5, 0.1)))
    }
    expect([skies[0] > skies[1], skies[1] > skies[2], skies[2] > 0, downloads()]).toEqual([true, true, true, before])
  })

  test('the analytic sky follows the sun, and comes back after a context loss', async () => {
    const view = await showSky({ src: 'sky', sunPosition: [0, 1, 1] })
    const noon = view.pixel(0.5, 0.05)
    expect(noon[2]).toBeGreaterThan(noon[0] + 30)
    await view.set({ props: { src: 'sky', sunPosition: [0, 0.01, 1] } })
    expect(brightness(view.pixel(0.5, 0.05))).toBeLessThan(brightness(noon) / 2)
    const before = view.picture()
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expect(view.picture().difference(before)).toBe(0)
  })

  test('a bad source or option is reported, and the sky stays', async () => {
    const src = await stripes(['red'], { width: 64, height: 32 })
    const view = await showSky({ src })
    await view.set({ props: { src, blur: 7 } })
    await view.set({ props: { src: '/samples/none.hdr' } })
    await until(() => view.errors.length === 2)
    expect([view.pixel(), view.takeErrors()]).toMatchObject([RED, [{ code: 'invalid-prop' }, { code: 'not-found' }]])
  })

  test('unmounting restores what was there, in any order', async () => {
    const [red, lime] = await Promise.all(['red', 'lime'].map(color => stripes([color], { width: 64, height: 32 })))
    const scene = Object.assign(new Scene(), { background: new Color('blue'), environmentIntensity: 3 })
    const view = await showScene('<Skybox v-if="a" :src="red" /><Skybox v-if="b" :src="lime" />', {
      canvas: ':scene',
      state: { scene, red, lime, a: true, b: false },
    })
    await until(() => view.pixel()[0])
    await view.set({ b: true })
    await until(() => view.pixel()[1])
    await view.set({ a: false })
    await view.set({ b: false })
    expect([view.pixel(), scene.environment, scene.environmentIntensity]).toEqual([BLUE, null, 3])
  })

  test('useSkybox works in the component around the canvas', async () => {
    const view = await showScene('', {
      setup() {
        useSkybox('day')
      },
    })
    await until(() => view.pixel()[3])
  })

  test
    .skipIf(!inject('hasSamples'))
    .each(['venice_sunset_256.hdr', 'KernerEnvLatLong.exr', 'cube-chromatic/specular_{face}_0.png'])(
    'shows %s',
    async name => {
      const view = await showSky({ src: `/samples/environments/${name}` })
      expect(view.pixel(0.5, 0.1)).not.toEqual(view.pixel(0.5, 0.9))
    },
  )
})

describe('Fog', () => {
  test('is linear or exponential, follows its props, and restores what was there', async () => {
    const scene = Object.assign(new Scene(), { fog: new Fog('lime', 0, 1) })
    const view = await showScene(`${square()}<Fog v-if="props" v-bind="props" />`, {
      canvas: ':scene :theme="{ fog: `blue` }"',
      state: { scene, props: { near: 1, far: 4 } },
    })
    expect(view.pixel()).toEqual(BLUE)
    for (const [props, color] of [
      [{ near: 6, far: 9 }, RED],
      [{ density: 9, color: 0 }, [0, 0, 0, 255]],
      [{ density: 0 }, RED],
      [{ near: 400 }, RED],
      [null, [0, 255, 0, 255]],
    ]) {
      await view.set({ props })
      expect(view.pixel()).toEqual(color)
    }
    expect(view.takeErrors()).toMatchObject([{ message: expect.stringContaining('beyond near') }])
  })

  test('belongs to the scene that it is in', async () => {
    const view = await showScene(
      `<ThreeScene name="a"><Fog color="blue" :near="0" :far="1" /></ThreeScene><ThreeScene name="b" />${square()}`,
      { canvas: ':scene', state: { scene: 'b' } },
    )
    expect(view.pixel()).toEqual(RED)
    await view.set({ scene: 'a' })
    expect(view.pixel()).toEqual(BLUE)
  })
})
