import { EffectComposer, EffectPass, RenderPass, VignetteEffect } from 'postprocessing'
import { HalfFloatType, PerspectiveCamera, Scene, Color } from 'three'
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js'
import { Pass } from 'three/addons/postprocessing/Pass.js'
import { ShaderPass } from 'three/addons/postprocessing/ShaderPass.js'
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js'
import { CopyShader } from 'three/addons/shaders/CopyShader.js'
import { FXAAShader } from 'three/addons/shaders/FXAAShader.js'
import { describe, expect, test, vi } from 'vitest'
import { onScopeDispose, reactive, watch } from 'vue'
import { scheduler, useComposer, useRenderLoop, useThree } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { riggedSquare } from '../../support/models'
import { BLUE, CLEAR, GREEN, RED } from '../../support/pixels'
import { frame, layout, settle, show, showScene, square, until } from '../../support/three'
import { effect, errorsOf, expectFreed, expectNear, largestDifference } from './support'

const rotate = { name: 'rotate', fragmentShader: effect('c = c.brga;') }
const dropRed = { name: 'dropRed', fragmentShader: effect('c.r = 0.0;') }
const dim = {
  name: 'dim',
  uniforms: { level: { value: 1 } },
  fragmentShader: effect('c.rgb *= level;', 'uniform float level;'),
}
const BLACK = [0, 0, 0, 255]
const composed = (passes, options = {}) =>
  showScene(`${square()}<QuickComposer ref="composer" :passes />`, { ...options, state: { passes, ...options.state } })

describe('the picture', () => {
  const scene = `<ThreeDirectionalLight :position="[1, 2, 3]" :intensity="6" /><Fog color="#468" :near="3" :far="12" />
    <ThreeMesh :rotation="[0.5, 0.5, 0]"><ThreeBoxGeometry :args="[2, 2, 2]" /><ThreeMeshLambertMaterial color="#c84" /></ThreeMesh>
    <ThreeMesh :position="[1, 1, 2]"><ThreePlaneGeometry :args="[2, 2]" /><ThreeMeshBasicMaterial color="#28f" transparent :opacity="0.4" :tone-mapped="false" /></ThreeMesh>
    <ThreeMesh :position="[-1.5, -1.5, 0]"><ThreePlaneGeometry /><ThreeShaderMaterial fragment-shader="void main() { gl_FragColor = vec4(0.2, 0.4, 0.6, 1.0); }" /></ThreeMesh>`

  test.each([
    '',
    'clear-color="#345" tone-mapping="aces" :exposure="1.4"',
    'clear-color="#a63" :clear-alpha="0.5" tone-mapping="agx" context="shared" :dpr="1.5"',
  ])('is the plain one with no effect or a copy, edges too, on <ThreeCanvas %s>', async canvas => {
    const view = await showScene(`${scene}<QuickComposer v-if="passes" :passes />`, { canvas, state: { passes: null } })
    const plain = view.picture()
    const draws = gl.drawCalls
    for (const passes of [[], [CopyShader], [CopyShader, new ShaderPass(CopyShader), CopyShader], null]) {
      await view.set({ passes })
      expect(largestDifference(view.picture(), plain)).toBeLessThanOrEqual(2)
    }
    expect(gl.drawCalls - draws).toBe(4 * 3 + 1 + 3)
  })

  test('is the plain one with a sky, glass and shadows', async () => {
    const view = await showScene(
      `<Skybox ref="sky" src="dusk" /><ThreeDirectionalLight :position="[1, 1, 3]" cast-shadow :shadow-map-size="32" />
      <ThreeMesh :position="[1, 0, -2]" :scale="3" receive-shadow><ThreePlaneGeometry /><ThreeMeshLambertMaterial /></ThreeMesh>
      <ThreeMesh cast-shadow><ThreeSphereGeometry :args="[1, 8, 6]" /><ThreeMeshPhysicalMaterial :transmission="1" :roughness="0" :thickness="1" /></ThreeMesh>
      <QuickComposer v-if="on"><ShaderEffect /></QuickComposer>`,
      { canvas: 'shadows tone-mapping="neutral" :width="32" :height="32"', state: { on: false } },
    )
    await until(() => view.refs.sky.texture)
    await frame()
    const plain = view.picture()
    await view.set({ on: true })
    expect(plain.coverage()).toBe(1)
    expect(largestDifference(view.picture(), plain)).toBeLessThanOrEqual(2)
  })

  test('is antialiased unless samples is 0', async () => {
    const view = await showScene(`${square('red', ':rotation-z="0.3"')}<QuickComposer :passes :samples />`, {
      state: { passes: [rotate], samples: undefined },
    })
    const edges = () => view.picture().coverage(([, , , alpha]) => alpha > 0 && alpha < 255)
    expect(edges()).toBeGreaterThan(0.01)
    await view.set({ samples: 0 })
    expect(edges()).toBe(0)
  })

  test.each([
    ['hdr', []],
    ['', [new OutputPass()]],
  ])('effects get unlimited linear light with "%s" %s', async (attribute, last) => {
    const view = await showScene(
      `<ThreeMesh><ThreePlaneGeometry /><ThreeMeshBasicMaterial :color="[4, 0, 0]" /></ThreeMesh><QuickComposer ${attribute} :passes />`,
      {
        canvas: 'clear-color="#808080"',
        state: { passes: [{ fragmentShader: effect('c.r /= 8.0;') }, ...last] },
      },
    )
    expectNear(view.pixel(), [188, 0, 0, 255])
    expectNear(view.pixel(0, 0).slice(1), [128, 128])
  })
})

describe('passes', () => {
  test('come, go, toggle and reorder without a recompile of those that stay', async () => {
    const view = await composed([rotate, dropRed])
    expect(view.pixel()).toEqual(GREEN)
    await view.set({ passes: [dropRed, rotate] })
    expect(view.pixel()).toEqual(BLACK)
    const links = gl.shaderLinks
    await view.set({ passes: [{ shader: dropRed, enabled: false }, rotate] })
    expect(view.pixel()).toEqual(GREEN)
    await view.set({ passes: [{ shader: dropRed }, false, rotate] })
    expect(view.pixel()).toEqual(BLACK)
    await view.set({ passes: [rotate, rotate] })
    expect(view.pixel()).toEqual(BLUE)
    expect(gl.shaderLinks).toBe(links)
    await view.set({ passes: [] })
    expect(view.pixel()).toEqual(RED)
  })

  test('children run after the passes, in template order, also when a wrapper moves them', async () => {
    const Inner = { props: ['list'], template: '<ShaderEffect v-for="shader in list" :key="shader.name" :shader />' }
    const view = await showScene(
      `${square()}<QuickComposer ref="composer" :passes><ShaderEffect v-if="first" :shader="first" /><Inner :list /></QuickComposer>`,
      {
        components: { Inner },
        state: { passes: [], first: null, list: [rotate, dropRed] },
      },
    )
    expect(view.pixel()).toEqual(GREEN)
    await view.set({ list: [dropRed, rotate] })
    expect(view.pixel()).toEqual(BLACK)
    await view.set({ first: rotate })
    expect(view.pixel()).toEqual(BLUE)
    await view.set({ passes: [dim] })
    expect([1, 2, 3, 4].map(index => view.refs.composer.getPass(index).material.name)).toEqual([
      'dim',
      'rotate',
      'dropRed',
      'rotate',
    ])
  })

  test('uniforms follow reactive state without a recompile, and leave the shader object alone', async () => {
    const uniforms = reactive({ level: 0.5 })
    const view = await composed([{ shader: dim, uniforms }])
    expectNear(view.pixel(), [128, 0, 0, 255])
    const links = gl.shaderLinks
    uniforms.level = 0.25
    await frame()
    expectNear(view.pixel(), [64, 0, 0, 255])
    delete uniforms.level
    await frame()
    expect(view.pixel()).toEqual(RED)
    expect([gl.shaderLinks, dim.uniforms.level.value]).toEqual([links, 1])
  })

  test('setUniform redraws and lasts; unknown names list the known ones', async () => {
    const view = await composed([dim, { name: 'glow', pass: new UnrealBloomPass(undefined, 0, 0, 1) }])
    const { getPass, setUniform } = view.refs.composer
    expect(getPass(0).isRenderPass).toBe(true)
    expect(getPass('dim')).toBe(getPass(1))
    setUniform('dim', 'level', 0.5)
    setUniform('glow', 'radius', 0.7)
    await view.set({ passes: [...view.state.passes] })
    expectNear(view.pixel(), [128, 0, 0, 255])
    expect(getPass(2).radius).toBe(0.7)
    expect(() => getPass('dum')).toThrow(/"dum" is no pass.*"scene", "dim", "glow"/)
    expect(() => getPass(3)).toThrow(/from 0, the scene, to 2/)
    expect(() => setUniform(1, 'levle', 1)).toThrow(/"levle" is no uniform.*"level"/)
    expect(() => setUniform(1, 'level', 'high')).toThrow(/"level" is "high"/)
  })

  test('bad entries and uniforms are named, and the picture stays', async () => {
    const view = await composed([rotate])
    for (const [passes, message] of [
      [[rotate, ShaderPass], /passes\[1\] is a function/],
      [[new RenderPass()], /"postprocessing" package/],
      [[{ shader: rotate, uniforms: { nope: 1 } }], /"nope" is no uniform/],
    ]) {
      await view.set({ passes })
      expect(view.takeErrors()).toMatchObject([{ name: 'DioramaError', message: expect.stringMatching(message) }])
      expect(view.pixel()).toEqual(GREEN)
    }
  })

  test('a pass that throws is reported once, and the scene is drawn without', async () => {
    const view = await composed([
      Object.assign(new Pass(), {
        render() {
          throw new Error('boom')
        },
      }),
    ])
    view.refs.three.render()
    expect(view.takeErrors()).toMatchObject([{ code: 'render-failed', message: expect.stringContaining('boom') }])
    expect(view.pixel()).toEqual(RED)
  })

  test('a shader that does not compile is named with its line, and the last good one stays', async () => {
    const view = await composed([rotate])
    await view.set({ passes: [{ ...rotate, fragmentShader: effect('c = oops;') }] })
    expect(view.pixel()).toEqual(GREEN)
    expect(await errorsOf(view)).toMatchObject([
      { code: 'shader-failed', message: expect.stringMatching(/"rotate".*line 2,.*oops/) },
    ])
  })

  test.each([
    ['<VignetteEffect />', '', 'invalid-parent'],
    ['<QuickComposer />', 'render-type="css"', 'webgl-required'],
  ])('%s says when it is where it cannot work', async (tag, canvas, code) => {
    const view = await showScene(tag, { canvas })
    await until(() => view.errors.length)
    expect(view.takeErrors()).toMatchObject([{ code }])
  })
})

describe('time and size', () => {
  const clock = { fragmentShader: effect('c = vec4(time, 0.0, 0.0, 1.0);', 'uniform float time;') }

  test('time is fed and keeps the loop awake, unless the effect is off or the user sets it', async () => {
    const view = await composed([clock])
    await frame(5, 0.1)
    expectNear(view.pixel(), [128, 0, 0, 255], 6)
    expect(scheduler.isRunning).toBe(true)
    await view.set({ passes: [{ shader: clock, enabled: false }, dim] })
    await settle(3)
    await view.set({ passes: [{ shader: clock, uniforms: { time: 1 } }] })
    await settle(3)
    expect(view.pixel()).toEqual(RED)
  })

  test('buffers and resolution follow size and pixel ratio', async () => {
    const size = {
      fragmentShader: effect(
        'c = vec4(resolution.x, resolution.y, textureSize(tDiffuse, 0).x, 255) / 255.0;',
        'uniform vec2 resolution;',
      ),
    }
    const view = await composed([{ shader: FXAAShader, enabled: true }, size], {
      canvas: ':width :height="20" :dpr',
      state: { width: 40, dpr: 1 },
    })
    expect(view.pixel()).toEqual([40, 20, 40, 255])
    await view.set({ width: 33, dpr: 1.5 })
    await layout()
    await frame()
    expect(view.pixel()).toEqual([49, 30, 49, 255])
    expect(view.refs.composer.getPass('FXAAShader').uniforms.resolution.value.toArray()).toEqual([1 / 49, 1 / 30])
  })

  test('follows the active scene and camera', async () => {
    const away = new PerspectiveCamera()
    const view = await composed([rotate], { canvas: ':camera :scene', state: { camera: null, scene: null } })
    await view.set({ camera: away })
    expect(view.pixel()).toEqual(CLEAR)
    await view.set({ scene: Object.assign(new Scene(), { background: new Color('lime') }) })
    expect(view.pixel()).toEqual(BLUE)
  })
})

describe('life', () => {
  test('frees its buffers and programs, and not a pass of yours', async () => {
    await expectFreed('<QuickComposer :passes hdr />', { state: { passes: [dim, rotate] } })
    const pass = new ShaderPass(CopyShader)
    const dispose = vi.spyOn(pass, 'dispose')
    ;(await composed([pass])).unmount()
    expect(dispose).not.toHaveBeenCalled()
  })

  test('draws plainly, without buffers, while disabled or kept alive', async () => {
    const view = await showScene(`${square()}<KeepAlive><QuickComposer v-if="on" :passes :enabled /></KeepAlive>`, {
      state: { passes: [rotate], on: true, enabled: false },
    })
    const { Framebuffer } = gl.live()
    for (const [changes, color] of [
      [{}, RED],
      [{ enabled: true }, GREEN],
      [{ on: false }, RED],
      [{ on: true }, GREEN],
      [{ enabled: false }, RED],
    ]) {
      await view.set(changes)
      expect([view.pixel(), gl.live().Framebuffer > Framebuffer]).toEqual([color, color === GREEN])
    }
  })

  test('comes back after a lost context, and on a new renderer', async () => {
    const view = await composed([rotate], { canvas: ':context', state: { context: 'own' } })
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expect(view.pixel()).toEqual(GREEN)
    await view.set({ context: 'shared' })
    await frame()
    expect(view.pixel()).toEqual(GREEN)
  })

  test('on the shared surface, each canvas keeps its own effects and size', async () => {
    const canvas = (size, inside) =>
      `<ThreeCanvas context="shared" :width="${size}" :height="${size}">${square()}${inside}</ThreeCanvas>`
    const view = await show(
      canvas(48, '<QuickComposer :passes />') +
        canvas(24, '<QuickComposer :passes="[...passes, ...passes]" />') +
        canvas(32, ''),
      { state: { passes: [rotate] } },
    )
    expect([0, 1, 2].map(index => view.picture(index).at())).toEqual([GREEN, BLUE, RED])
    expect([0, 1, 2].map(index => view.picture(index).at(0.9, 0.9))).toEqual([CLEAR, CLEAR, CLEAR])
  })

  test('useComposer works in the component that contains the canvas', async () => {
    const view = await showScene(`${square()}<ShaderEffect :shader="rotate" />`, {
      state: { rotate },
      setup: () => void useComposer([rotate]),
    })
    expect(view.pixel()).toEqual(BLUE)
  })

  test('works inside a Viewer', async () => {
    const view = await show(
      '<Viewer ref="viewer" :src alt="" :animation="false" :shadow="0"><QuickComposer :passes /></Viewer>',
      {
        state: { src: await riggedSquare(), passes: [{ fragmentShader: effect('c = vec4(0.0, 0.0, c.a, 1.0);') }] },
      },
    )
    await until(() => view.refs.viewer.model && view.canvas() && view.pixel()[2] === 255)
    expect(view.pixel(0, 0)).toEqual(BLACK)
  })
})

test('the postprocessing package runs from the render phase, as the docs show', async () => {
  const Post = {
    setup() {
      const { renderer, scene, camera, size, invalidate } = useThree()
      const composer = new EffectComposer(renderer.value, { frameBufferType: HalfFloatType, multisampling: 4 })
      composer.addPass(new RenderPass(scene.value, camera.value))
      composer.addPass(new EffectPass(camera.value, new VignetteEffect({ darkness: 1 })))
      watch([scene, camera], () => {
        composer.setMainScene(scene.value)
        composer.setMainCamera(camera.value)
      })
      let sized
      useRenderLoop(
        ({ delta }) => {
          if (sized !== size.value) composer.setSize((sized = size.value).width, sized.height, false)
          composer.render(delta)
        },
        { phase: 'render' },
      )
      onScopeDispose(() => {
        composer.dispose()
        if (renderer.value) renderer.value.autoClear = true
        invalidate()
      })
      invalidate()
      return () => null
    },
  }
  const view = await showScene(`${square('red', ':scale="5"')}<Post v-if="on" />`, {
    canvas: ':width :height="32"',
    components: { Post },
    state: { on: true, width: 32 },
  })
  await view.set({ width: 48 })
  await layout()
  await settle(3)
  expect(view.picture().width).toBe(48)
  expectNear(view.pixel(), RED, 6)
  expect(view.pixel(0, 0)[0]).toBeLessThan(100)
  await view.set({ on: false })
  expect(view.pixel(0, 0)).toEqual(RED)
})

test('a second composer is reported once and left out, until the first is switched off', async () => {
  const view = await showScene(
    `${square()}<QuickComposer :passes="[dropRed]" :enabled /><QuickComposer :passes="[rotate]" />`,
    { state: { dropRed, rotate, enabled: true } },
  )
  view.refs.three.render()
  expect([view.pixel(), view.takeErrors()]).toMatchObject([
    BLACK,
    [{ code: 'invalid-parent', message: expect.stringContaining('composer already') }],
  ])
  await view.set({ enabled: false })
  expect(view.pixel()).toEqual(GREEN)
})
