import { afterEach, describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { ref } from 'vue'
import { scheduler, useObject, useRaycaster, useRenderLoop } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { mouse } from '../../support/input'
import { twoBoxes } from '../../support/models'
import { BLUE, CLEAR, GREEN, RED } from '../../support/pixels'
import { frame, settle, show, showScene, square, until } from '../../support/three'

const style = 'width: 100px; height: 100px'

afterEach(() => commands.mouse('move', 700, 550))

describe('scenes', () => {
  test('an inactive scene keeps its state, is not picked, hides its labels, and its callbacks rest', async () => {
    const log = []
    const Counter = {
      template: '<Html><i>{{ count }}</i></Html>',
      setup() {
        const count = ref(0)
        useRenderLoop(() => count.value++)
        return { count }
      },
    }
    let caster
    const view = await showScene(
      `
      <ThreeScene name="a">${square('red', 'ref="red" @click="log.push(`a`)"')}<Counter /></ThreeScene>
      <ThreeScene name="b">${square('blue', '@click="log.push(`b`)"')}</ThreeScene>`,
      {
        style,
        canvas: ':scene',
        state: { scene: 'a', log, target: null },
        components: { Counter },
        setup(state) {
          caster = useRaycaster({ targets: () => state.target })
        },
      },
    )
    const label = view.parent.querySelector('i')
    await view.set({ target: view.refs.red })
    expect(caster.cast(40, 40)).toHaveLength(1)
    await view.set({ scene: 'b' })
    await mouse.click(40, 40)
    await settle(3)
    expect([
      view.pixel(),
      log,
      caster.cast(40, 40),
      label.textContent,
      label.checkVisibility({ visibilityProperty: true }),
    ]).toEqual([BLUE, ['b'], [], '2', false])
    await view.set({ scene: 'a' })
    expect([view.pixel(0.4, 0.4), label.textContent, scheduler.isRunning]).toEqual([RED, '3', true])
  })

  test('each scene shows through its own camera, and the controls, labels and composer follow', async () => {
    const scene = (name, x) =>
      `<ThreeScene name="${name}"><ThreePerspectiveCamera name="${name}" :position="[0, 0, ${x}]" />${square('red')}</ThreeScene>`
    const swap = {
      fragmentShader:
        'uniform sampler2D tDiffuse; varying vec2 vUv; void main() { gl_FragColor = texture2D(tDiffuse, vUv).grba; }',
      uniforms: { tDiffuse: { value: null } },
    }
    const view = await showScene(
      `${scene('a', 5)}${scene('b', 10)}<OrbitControls ref="controls" /><Html :position="[1, 0, 0]"><i /></Html><QuickComposer :passes="[swap]" />`,
      { style, canvas: ':scene', state: { scene: 'a', swap } },
    )
    for (const [name, width] of [
      ['a', 43],
      ['b', 21.5],
    ]) {
      await view.set({ scene: name })
      expect([view.refs.controls.object.object.name, view.pixel(), view.picture().box().width]).toEqual([
        name,
        GREEN,
        expect.closeTo(width, -0.7),
      ])
      expect(view.parent.querySelector('i').getBoundingClientRect().left).toBeCloseTo(50 + width / 2, 0)
    }
  })

  test('useObject finds an object in a model that loads later, follows the name, and lets go', async () => {
    const name = ref('Left')
    let object
    const view = await showScene('<Model v-if="on" :src /><ThreeGroup :name="label" />', {
      state: { src: await twoBoxes(), on: true, label: '' },
      setup() {
        object = useObject(name)
      },
    })
    await until(() => object.value)
    expect(object.value.position.x).toBe(-1)
    await view.set({ on: false })
    expect(object.value).toBeNull()
    name.value = 'later'
    await view.set({ label: 'later' })
    expect(object.value.type).toBe('Group')
  })
})

describe.each(['own', 'shared'])('View on the %s surface', context => {
  const things = square('red', 'name="red" @click="hit"') + square('blue', 'name="blue" :position-x="10" @click="hit"')

  test('draws its camera into its rectangle, undistorted, and picks through it', async () => {
    const log = []
    const view = await showScene(
      `${things}<View v-if="on" :right="0" :top="0" :width height="40%" clear-color="lime"><ThreePerspectiveCamera :position="[10, 0, 5]" /></View>`,
      {
        style,
        canvas: `context="${context}" :dpr="1.5"`,
        state: { on: true, width: 40, hit: ({ object }) => log.push(object.name) },
      },
    )
    const blue = () => view.picture().box(color => color[2] > 250)
    expect([view.pixel(0.45, 0.55), view.pixel(0.8, 0.2), view.pixel(0.62, 0.38), view.pixel(0.8, 0.8)]).toEqual([
      RED,
      BLUE,
      GREEN,
      CLEAR,
    ])
    for (const point of [
      [80, 20],
      [62, 38],
      [45, 55],
    ])
      await mouse.click(...point)
    await view.set({ width: '80%' })
    expect([log, blue().width]).toEqual([['blue', 'red'], expect.closeTo(blue().height, -0.5)])
    await settle(3)
    await view.set({ on: false })
    expect([view.pixel(0.62, 0.38), view.pixel(0.8, 0.2)]).toEqual([RED, CLEAR])
  })

  test('two split the screen between named cameras; an unknown name is reported', async () => {
    const view = await showScene(
      `${things}<ThreePerspectiveCamera name="a" :position-z="5" /><ThreePerspectiveCamera name="b" :position="[10, 0, 5]" />
      <View camera="a" width="50%" /><View :camera left="50%" />`,
      { style, canvas: `context="${context}"`, state: { camera: 'b', hit() {} } },
    )
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expect([view.pixel(0.25, 0.5), view.pixel(0.75, 0.5)]).toEqual([RED, BLUE])
    await view.set({ camera: 'c' })
    expect(view.takeErrors()).toMatchObject([{ code: 'unknown-name' }])
  })
})

describe('SceneHelpers', () => {
  const theme = { clear: 'black', ground: 'blue', grid: 'white' }
  const isGrid = ([red, green, blue]) => red > 60 && green === red && blue >= red

  test("each guide is switchable, in the theme's colours, is not picked, and is freed", async () => {
    const off = { axes: false, gridXz: false }
    let caster
    const view = await showScene('<SceneHelpers v-if="props" v-bind="props" />', {
      style,
      canvas: ':theme :camera-position="[6, 6, 6]"',
      state: { theme, props: null },
      setup() {
        caster = useRaycaster()
      },
    })
    const idle = gl.live()
    const pictures = []
    for (const name of ['gridXz', 'gridXy', 'gridYz']) {
      await view.set({ props: { ...off, [name]: true } })
      expect([
        view.picture().coverage(isGrid) > 0.05,
        pictures.every(other => view.picture().difference(other) > 5),
      ]).toEqual([true, true])
      pictures.push(view.picture())
    }
    await view.set({ props: { gridXz: false, ground: true } })
    expect([
      view.pixel(0.5, 0.8),
      view.picture().coverage(([red, green]) => red > 100 && green < 100) > 0,
      caster.cast(50, 80),
    ]).toEqual([BLUE, true, []])
    await view.set({ theme: { ...theme, ground: 'lime' } })
    expect([view.pixel(0.5, 0.8), scheduler.isRunning]).toEqual([GREEN, false])
    await view.set({ props: null })
    expect(gl.live()).toEqual(idle)
  })

  test('outlines lights and other cameras as they come, move and go', async () => {
    const view = await showScene(
      `<ThreePerspectiveCamera :position-z="5" /><SceneHelpers :axes="false" :grid-xz="false" :lights :cameras />
      <ThreePointLight v-if="on" color="red" :position-x="x" /><ThreePerspectiveCamera :position-y="-1.5" :far="1" />`,
      { style, state: { on: true, x: -1, lights: true, cameras: false } },
    )
    const drawn = color => color[3] > 0
    expect(view.picture().box(drawn).right).toBeLessThan(50)
    await view.set({ x: 1 })
    expect(view.picture().box(drawn).left).toBeGreaterThan(50)
    await view.set({ on: false })
    await settle(2)
    expect(view.picture().coverage(drawn)).toBe(0)
    await view.set({ cameras: true })
    expect(view.picture().box(drawn).top).toBeGreaterThan(50)
  })
})

test('DefaultLights light a scene of any scale and place the same, shadow included', async () => {
  const view = await showScene(
    `<DefaultLights :intensity :shadow /><ThreeGroup :scale :position-x="scale * 40">
    <ThreeMesh cast-shadow :position-y="1"><ThreeBoxGeometry /><ThreeMeshStandardMaterial /></ThreeMesh>
    <ThreeMesh receive-shadow :rotation-x="-Math.PI / 2"><ThreePlaneGeometry :args="[9, 9]" /><ThreeMeshStandardMaterial /></ThreeMesh>
    </ThreeGroup><ThreePerspectiveCamera :position="[scale * 40, scale * 5, scale * 0.01]" :look-at="[scale * 40, 0, 0]" :near="scale" :far="scale * 9" />`,
    { canvas: 'shadows', state: { scale: 1, intensity: 1, shadow: true } },
  )
  const plain = view.picture()
  expect([view.pixel(0.9, 0.9)[0] > 200, view.pixel(0.67, 0.33)[0] < 180]).toEqual([true, true])
  for (const scale of [0.01, 300]) {
    await view.set({ scale })
    expect(view.picture().difference(plain)).toBeLessThan(0.5)
  }
  await view.set({ shadow: false, intensity: 0.5 })
  expect([view.pixel(0.67, 0.33), view.pixel(0.9, 0.9)[0] < 200, scheduler.isRunning]).toEqual([
    view.pixel(0.9, 0.9).map(value => expect.closeTo(value, -0.7)),
    true,
    false,
  ])
})

test('a Viewer follows its theme', async () => {
  const view = await show('<Viewer :theme />', { state: { theme: 'dark' } })
  expect(view.pixel()[0]).toBeLessThan(40)
  await view.set({ theme: 'light' })
  expect(view.pixel()[0]).toBeGreaterThan(220)
})
