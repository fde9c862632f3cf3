import { expect, test } from 'vitest'
import { scheduler } from 'vue-diorama'
import { gl } from '../../support/gl'
import { CLEAR, RED, WHITE } from '../../support/pixels'
import { frame, settle, showScene, square } from '../../support/three'
import { expectFreed, expectNear, largestDifference } from './support'

const withEffect = (scene, tag, options) =>
  showScene(`${scene}<QuickComposer ref="composer">${tag}</QuickComposer>`, options)
const isSoft = ([, , , alpha]) => alpha > 10 && alpha < 245

test('bloom spreads light around what is bright, also on a transparent canvas, and follows its props', async () => {
  const view = await withEffect(square('white'), '<BloomEffect :strength />', { state: { strength: 0 } })
  expect(view.pixel(0.2, 0.5)).toEqual(CLEAR)
  const links = gl.shaderLinks
  await view.set({ strength: undefined })
  expect(view.pixel(0.2, 0.5)[3]).toBeGreaterThan(20)
  expect([view.refs.composer.getPass('bloom').strength, gl.shaderLinks]).toEqual([0.5, links])
  await settle(2)
})

test('a vignette darkens the corners', async () => {
  const view = await withEffect('', '<VignetteEffect :offset="1.4" :enabled />', {
    canvas: 'clear-color="white"',
    state: { enabled: true },
  })
  expect(view.pixel()).toEqual(WHITE)
  expect(view.pixel(0, 0)[0]).toBeLessThan(30)
  await view.set({ enabled: false })
  expect(view.pixel(0, 0)).toEqual(WHITE)
})

test('RGB shift parts red from blue', async () => {
  const view = await withEffect(square('white'), '<RGBShiftEffect :amount="0.125" />', {
    canvas: 'clear-color="black"',
  })
  const left = channel => view.picture().box(color => color[channel] > 250).left
  expect([left(0) - left(1), left(2) - left(1)]).toEqual([-8, 8])
})

test('the kaleidoscope repeats one sector', async () => {
  const view = await withEffect(
    square('red', ':position-x="1.5" :scale="0.4"'),
    '<KaleidoEffect :sides="4" :angle="Math.PI / 4" />',
  )
  expect(
    [
      [0.82, 0.5],
      [0.18, 0.5],
      [0.5, 0.82],
      [0.5, 0.18],
    ].map(at => view.pixel(...at)),
  ).toEqual([RED, RED, RED, RED])
})

test('a dot screen turns grey into black and white', async () => {
  const picture = (await withEffect('', '<DotScreenEffect />', { canvas: 'clear-color="#888"' })).picture()
  expect(picture.coverage(([red]) => red === 0)).toBeGreaterThan(0.2)
  expect(picture.coverage(([red]) => red === 255)).toBeGreaterThan(0.2)
})

test('a glitch keeps the loop awake and the picture changing', async () => {
  const view = await withEffect(square(), '<GlitchEffect wild :enabled />', { state: { enabled: true } })
  const before = view.picture()
  await frame(2)
  expect([scheduler.isRunning, view.picture().difference(before) > 0]).toEqual([true, true])
  await view.set({ enabled: false })
  await settle(3)
})

test('an outline goes around a ref or a name, in its colour, on white, with either camera', async () => {
  const view = await withEffect(
    square('red', 'ref="mesh" name="tile"'),
    '<OutlineEffect :objects color="#0080ff" :thickness="2" />',
    {
      canvas: 'clear-color="white" :camera-type',
      state: { objects: null, cameraType: 'perspective' },
    },
  )
  const outlined = () =>
    view.picture().coverage(([red, green, blue]) => red < 10 && Math.abs(green - 128) < 6 && blue > 245)
  expect(outlined()).toBe(0)
  for (const changes of [{ objects: view.refs.mesh }, { objects: ['tile', null] }, { cameraType: 'orthographic' }]) {
    await view.set(changes)
    expect(outlined()).toBeGreaterThan(0.02)
    expect(view.pixel()).toEqual(RED)
  }
  await view.set({ objects: [{}] })
  expect(view.takeErrors()).toMatchObject([{ code: 'invalid-prop' }])
})

test('depth of field blurs what is out of focus, can follow a target, and keeps transparency', async () => {
  const view = await withEffect(
    square('red', 'ref="mesh"'),
    '<DepthOfFieldEffect :focus="1" :aperture="0.05" :max-blur="0.15" :target />',
    { state: { target: null } },
  )
  const insideEdge = () => view.pixel(0.305, 0.5)[3]
  expect(insideEdge()).toBeLessThan(230)
  expect(view.pixel(0, 0)).toEqual(CLEAR)
  for (const target of [view.refs.mesh, [0, 0, 0]]) {
    await view.set({ target })
    expect(insideEdge()).toBe(255)
  }
  expect(view.picture().coverage(isSoft)).toBeGreaterThan(0)
})

test('ambient occlusion darkens a crease, and sprites and lines cast none', async () => {
  const wall = turn =>
    `<ThreeMesh :rotation-y="${turn}"><ThreePlaneGeometry :args="[12, 12]" /><ThreeMeshBasicMaterial /></ThreeMesh>`
  const ghosts =
    '<template v-if="ghosts"><ThreeSprite :position="[1, 0, 1.5]" /><WideLine :points="[[-1, 0, 2], [-1, 1, 2]]" /></template>'
  const view = await withEffect(wall(0.8) + wall(-0.8) + ghosts, '<AmbientOcclusionEffect :radius="1" :intensity />', {
    state: { intensity: 1, ghosts: false },
  })
  const shaded = view.picture()
  expect(view.pixel()[0]).toBeLessThan(view.pixel(0.05, 0.5)[0] - 15)
  await view.set({ ghosts: true })
  expect(largestDifference(view.picture(), shaded)).toBeLessThanOrEqual(2)
  await view.set({ intensity: 0 })
  expectNear(view.pixel(), WHITE)
})

test('every effect frees what it made', () =>
  expectFreed(
    '<QuickComposer><BloomEffect /><OutlineEffect objects="tile" /><GlitchEffect /><DepthOfFieldEffect /><AmbientOcclusionEffect /><VignetteEffect /></QuickComposer>',
    { around: square('red', 'name="tile"'), style: 'width: 16px; height: 16px' },
  ))
