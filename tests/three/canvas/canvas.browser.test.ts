import {
  BasicShadowMap,
  Mesh,
  MeshBasicMaterial,
  NeutralToneMapping,
  PerspectiveCamera,
  PlaneGeometry,
  Scene,
  Vector3,
  WebGLRenderer,
} from 'three'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { useThree } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, GREEN, picture, RED } from '../../support/pixels'
import { frame, layout, show, showScene, square } from '../../support/three'

describe.each(['own', 'shared'])('on the %s surface', context => {
  test('draws on a transparent background, upright', async () => {
    const view = await showScene(square('red', ':position-y="1.2"'), { canvas: `context="${context}"` })
    expect([view.pixel(0.5, 0.25), view.pixel(0.5, 0.75)]).toEqual([RED, CLEAR])
  })

  test('follows its look, falsy values included, and goes back when a prop is removed', async () => {
    const view = await showScene(square('white'), {
      canvas: `context="${context}" v-bind="look"`,
      state: { look: { clearColor: 0 } },
    })
    expect(view.pixel(0, 0)).toEqual([0, 0, 0, 255])
    await view.set({ look: { clearColor: 'blue', clearAlpha: 0, toneMapping: 'linear', exposure: 0 } })
    expect([view.pixel(0, 0), view.pixel()]).toEqual([CLEAR, [0, 0, 0, 255]])
    await view.set({ look: { theme: { clear: 'lime' }, toneMapping: NeutralToneMapping } })
    expect(view.pixel(0, 0)).toEqual(GREEN)
    expect(view.pixel()[0]).toBeCloseTo(240, -1)
    await view.set({ look: {} })
    expect([view.pixel(0, 0), view.pixel()]).toEqual([CLEAR, [255, 255, 255, 255]])
  })

  test('switches shadows on and off', async () => {
    const view = await showScene(
      `
      <ThreeDirectionalLight :position="[3, 0, 3]" :intensity="4" cast-shadow />
      <ThreeMesh receive-shadow><ThreePlaneGeometry :args="[5, 5]" /><ThreeMeshLambertMaterial /></ThreeMesh>
      <ThreeMesh :position="[1.5, 0, 1.5]" cast-shadow><ThreeBoxGeometry /></ThreeMesh>`,
      { canvas: `context="${context}" :shadows`, state: { shadows: false } },
    )
    const lit = view.pixel()[0]
    expect(lit).toBeGreaterThan(200)
    for (const shadows of [true, false, 'basic', undefined]) {
      await view.set({ shadows })
      expect(view.pixel()[0]).toBe(shadows ? 0 : lit)
      if (shadows === 'basic') expect(view.refs.three.renderer.shadowMap.type).toBe(BasicShadowMap)
    }
  })

  test('shows the same picture after a context loss', async () => {
    const [lost, restored] = [vi.fn(), vi.fn()]
    const view = await showScene(square(), {
      canvas: `context="${context}" clear-color="blue" @context-lost="lost" @context-restored="restored"`,
      state: { lost, restored },
    })
    const before = view.picture()
    await loseAndRestore(view.refs.three.renderer.getContext(), () =>
      expect([lost.mock.calls.length, restored.mock.calls.length]).toEqual([1, 0]),
    )
    gl.drawCalls = 0
    await frame()
    expect([restored.mock.calls.length, gl.drawCalls, view.picture().difference(before)]).toEqual([1, 1, 0])
  })

  test('takes a snapshot without a preserved buffer', async () => {
    gl.keepsPictures = false
    const view = await showScene(square(), { canvas: `context="${context}" :dpr="2"` })
    await layout()
    const shot = picture(await createImageBitmap(await view.refs.three.snapshot()))
    expect([shot.width, shot.at(), shot.at(0, 0)]).toEqual([128, RED, CLEAR])
  })
})

describe('surfaces', () => {
  test('40 visible canvases all draw, each with its own size and look, on at most 7 contexts', async () => {
    const view = await show(
      `<ThreeCanvas v-for="i in 40" :key="i" :width="20 + i" :height="60 - i" :clear-color="i * 5">${square()}</ThreeCanvas>`,
      { style: 'display: flex; flex-wrap: wrap' },
    )
    for (let i = 1; i <= 40; i++) {
      const drawn = view.picture(i - 1)
      expect([drawn.width, drawn.height, drawn.at(), drawn.at(0, 0)]).toEqual([20 + i, 60 - i, RED, [0, 0, i * 5, 255]])
    }
    expect(gl.contexts).toBe(7)
  })

  test('a shared canvas equals one with its own context, point sizes too, beside a larger one', async () => {
    const scene = '<ThreePoints><ThreeBoxGeometry /><ThreePointsMaterial :size="1" color="red" /></ThreePoints>'
    const view = await show(
      ['context="shared" :width="300" :height="200"', 'context="shared"', 'context="own"']
        .map(props => `<ThreeCanvas ${props} :dpr="1.5">${scene}</ThreeCanvas>`)
        .join(''),
    )
    expect(view.picture(2).coverage()).toBeGreaterThan(0.03)
    expect(view.picture(1).difference(view.picture(2))).toBe(0)
  })

  test('a shared canvas outlives the one that it shared with', async () => {
    const view = await show(
      `<ThreeCanvas context="shared" :clear-color="color" /><ThreeCanvas v-if="both" context="shared" />`,
      { state: { both: true, color: 'red' } },
    )
    await view.set({ both: false, color: 'blue' })
    expect([view.pixel(), gl.contexts]).toEqual([BLUE, 1])
  })

  test('new renderer options make a new renderer and keep the scene; equal ones do not', async () => {
    const view = await showScene(square('red', 'ref="mesh"'), {
      canvas: ':renderer-options="{ antialias }" :fov',
      state: { antialias: true, fov: 50 },
    })
    const { renderer } = view.refs.three
    const mesh = view.refs.mesh.object
    await view.set({ fov: 40 })
    expect(view.refs.three.renderer).toBe(renderer)
    await view.set({ antialias: false })
    expect(view.refs.three.renderer.getContextAttributes().antialias).toBe(false)
    expect([
      view.refs.mesh.object === mesh,
      view.pixel(),
      gl.contexts,
      view.parent.querySelectorAll('canvas').length,
    ]).toEqual([true, RED, 1, 1])
  })

  test('an async factory makes the renderer, and its settings stay', async () => {
    const factory = async canvas => Object.assign(new WebGLRenderer({ canvas }), { toneMapping: NeutralToneMapping })
    const view = await showScene(square('white'), { canvas: ':renderer="factory"', state: { factory } })
    await frame()
    expect(view.pixel()[0]).toBeCloseTo(240, -1)
  })

  test('a renderer that arrives after unmount is freed', async () => {
    let finish
    const view = await showScene('', {
      canvas: ':renderer="factory"',
      state: {
        factory: canvas =>
          new Promise(resolve => {
            finish = () => resolve(new WebGLRenderer({ canvas }))
          }),
      },
    })
    view.unmount()
    finish()
    expect(gl.contexts).toBe(1)
    await expect.poll(() => gl.contexts).toBe(0)
  })

  test('without WebGL it shows the fallback, and reports an error', async () => {
    gl.isAvailable = false
    const view = await show(
      `<ThreeCanvas><p>scene</p><template #fallback="{ error }">No 3D: {{ error.code }}</template></ThreeCanvas>`,
    )
    expect(view.parent.textContent).toBe('No 3D: webgl-unavailable')
    expect(view.takeErrors()).toMatchObject([{ name: 'DioramaError', code: 'webgl-unavailable' }])
  })
})

describe('events and callbacks', () => {
  test('come in order, with the children mounted', async () => {
    const log = []
    const note =
      name =>
      ({ scene, camera, renderer }) =>
        log.push(`${name} ${scene.children.length} ${camera.type} ${renderer.isWebGLRenderer}`)
    await showScene(square(), {
      canvas: `:start="note('start')" :update="note('update')" v-on="listeners"`,
      state: {
        note,
        listeners: Object.fromEntries(
          ['ready', 'before-render', 'first-render', 'after-render'].map(name => [name, note(name)]),
        ),
      },
    })
    await frame()
    const names = [
      'start',
      'ready',
      'update',
      'before-render',
      'first-render',
      'after-render',
      'update',
      'before-render',
      'after-render',
    ]
    expect(log).toEqual(names.map(name => `${name} 1 PerspectiveCamera true`))
  })

  test.each([
    { fov: 0 },
    { clearColor: 'reddish' },
    { toneMapping: 'vivid' },
    { renderMode: 'lazy' },
    { fps: -1 },
    { dpr: 0 },
    { cameraPosition: [1, NaN, 1] },
    { theme: 'pink' },
    { context: 'mine' },
    { camera: 'nobody' },
  ])('refuses %o by name, and keeps its picture', async bad => {
    const onError = vi.fn()
    const view = await showScene(square(), { canvas: 'v-bind="props" @error="onError"', state: { onError, props: {} } })
    const before = view.picture()
    await view.set({ props: bad })
    view.refs.three.render()
    expect(onError.mock.calls).toMatchObject([
      [{ name: 'DioramaError', message: expect.stringContaining(Object.keys(bad)[0]) }],
    ])
    expect(view.picture().difference(before)).toBe(0)
  })

  test('theme="auto" follows the system', async () => {
    const view = await showScene('', { canvas: 'theme="auto"' })
    expect(view.pixel()[0]).toBeGreaterThan(200)
    await commands.emulateMedia({ colorScheme: 'dark' })
    await layout()
    await frame()
    await commands.emulateMedia({ colorScheme: 'light' })
    expect(view.pixel()[0]).toBeLessThan(50)
  })
})

describe('scenes and cameras', () => {
  test('the default camera follows its props, and an equal position does not move it back', async () => {
    const view = await showScene(square(), {
      canvas: ':fov :camera-type :camera-position="[0, 0, z]"',
      state: { fov: 50, cameraType: 'perspective', z: 5 },
    })
    const { width } = view.picture().box()
    await view.set({ cameraType: 'orthographic' })
    expect([view.refs.three.camera.type, view.picture().box().width]).toEqual(['OrthographicCamera', width])
    await view.set({ z: 10 })
    expect(view.picture().box().width).toBeCloseTo(width / 2, -0.6)
    view.refs.three.camera.position.x = 1
    await view.set({ fov: 25 })
    expect(view.refs.three.camera.position.x).toBe(1)
  })

  test('a declared camera is active, and the prop picks another by name or instance', async () => {
    const mine = new PerspectiveCamera()
    mine.position.set(20, 0, 5)
    const view = await showScene(
      `
      <ThreePerspectiveCamera v-if="declared" name="a" :position="[10, 0, 5]" :args="[fov]" /><ThreeOrthographicCamera v-if="declared" name="b" :position-z="5" />
      ${square('red')}${square('lime', ':position-x="10"')}${square('blue', ':position-x="20"')}`,
      { canvas: ':camera', state: { camera: undefined, declared: true, fov: 50 } },
    )
    expect(view.pixel()).toEqual(GREEN)
    for (const [changes, color] of [
      [{ fov: 40 }, GREEN],
      [{ camera: 'b' }, RED],
      [{ camera: mine }, BLUE],
      [{ camera: undefined, declared: false }, RED],
    ]) {
      await view.set(changes)
      expect(view.pixel()).toEqual(color)
    }
  })

  test('draws a scene by name or instance, takes its own children along, and leaves a borrowed scene as it was', async () => {
    const mine = new Scene().add(new Mesh(new PlaneGeometry(), new MeshBasicMaterial({ color: 'lime' })))
    const view = await showScene(
      `
      <ThreeScene name="a">${square('red')}</ThreeScene><ThreeScene name="b">${square('blue')}</ThreeScene>
      <ThreePerspectiveCamera :position-z="5" />${square('blue', ':position="[-2.5, 2.5, 0]"')}`,
      { canvas: ':scene', state: { scene: undefined } },
    )
    expect(view.pixel()).toEqual(RED)
    for (const [scene, color] of [
      ['b', BLUE],
      [mine, GREEN],
    ]) {
      await view.set({ scene })
      expect([view.pixel(), view.pixel(0.05, 0.05)]).toEqual([color, BLUE])
    }
    view.unmount()
    expect(mine.children).toHaveLength(1)
  })
})

describe('useThree', () => {
  test('above the canvas, it makes the stage that the first canvas adopts, again after a remount', async () => {
    let three
    const view = await show('<ThreeCanvas ref="first" :key="key" /><ThreeCanvas ref="second" />', {
      state: { key: 1 },
      setup() {
        three = useThree()
        expect([three.renderer.value, useThree().scene]).toEqual([null, three.scene])
        three.scene.value.add(new Mesh(new PlaneGeometry(), new MeshBasicMaterial({ color: 'red' })))
      },
    })
    expect([view.pixel(), view.picture(1).at(), three.size.value]).toEqual([
      RED,
      CLEAR,
      { width: 64, height: 64, dpr: 1 },
    ])
    await view.set({ key: 2 })
    expect([three.canvas.value === view.canvas(), view.pixel()]).toEqual([true, RED])
  })

  test.each(['perspective', 'orthographic'])('converts between the world and CSS pixels: %s', async type => {
    const view = await showScene(square('red', ':scale="0.1" :position="[1, 0.5, 1]"'), {
      canvas: `camera-type="${type}" :camera-position="[1, 2, 5]" :dpr="2"`,
      style: 'width: 120px; height: 80px',
    })
    const { worldToScreen, screenToWorld, screenToRay } = view.refs.three
    const point = new Vector3(1, 0.5, 1)
    const { x, y, isVisible } = worldToScreen(point)
    expect([view.pixel(x / 120, y / 80), isVisible, worldToScreen({ x: 2, y: 4, z: 10 }).isVisible]).toEqual([
      RED,
      true,
      false,
    ])
    expect(screenToWorld(x, y, screenToRay(x, y).origin.distanceTo(point)).distanceTo(point)).toBeLessThan(1e-6)
  })
})
