import { DataTexture, GLSL3, ShaderChunk, ShaderMaterial } from 'three'
import { beforeEach, describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { scheduler } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, GREEN, RED, WHITE } from '../../support/pixels'
import { frame, settle, showScene, square } from '../../support/three'
import { errorsOf, expectFreed, expectNear } from '../effects/support'

const plane = material => `<ThreeMesh><ThreePlaneGeometry :args="[4, 4]" />${material}</ThreeMesh>`
const paint = (color, declarations = '') => `${declarations}\nvoid main() {\n  gl_FragColor = ${color};\n}`
const showMaterial = (source, options = {}) =>
  showScene(plane('<ThreeShaderMaterial name="paint" :fragment-shader="source" :uniforms />'), {
    ...options,
    state: { source, uniforms: {}, ...options.state },
  })

beforeEach(() => {
  delete ShaderChunk.snoise
  delete ShaderChunk.cnoise
})

describe('shader materials', () => {
  test.each(['ThreeShaderMaterial', 'ThreeRawShaderMaterial'])(
    '%s has a default vertex shader with vUv, and a white default fragment shader',
    async tag => {
      const view = await showScene(plane(`<${tag} :fragment-shader="source" :glsl-version />`), {
        state: { source: paint('vec4(vUv, 0.0, 1.0)', 'varying mediump vec2 vUv;'), glslVersion: undefined },
      })
      expectNear(view.pixel(0.85, 0.85), [232, 23, 0, 255], 6)
      for (const glslVersion of [undefined, GLSL3]) {
        await view.set({ source: undefined, glslVersion })
        expect(view.pixel()).toEqual(WHITE)
      }
    },
  )

  test('uniforms are reactive without a recompile', async () => {
    const uniforms = reactive({ tint: 'red' })
    const view = await showMaterial(paint('vec4(tint, 1.0)', 'uniform vec3 tint;'), { state: { uniforms } })
    const links = gl.shaderLinks
    uniforms.tint = 'blue'
    await frame()
    expect([view.pixel(), gl.shaderLinks]).toEqual([BLUE, links])
  })

  test('a compile error names the line of your source, past includes; the last good shader stays until it is mended', async () => {
    const view = await showMaterial(paint('vec4(1, 0, 0, 1)'))
    for (const word of ['oops', 'again']) {
      await view.set({ source: paint(word, '#include <common>\n#include <packing>') })
      expect(view.pixel()).toEqual(RED)
      expect(await errorsOf(view)).toMatchObject([
        {
          code: 'shader-failed',
          message: expect.stringContaining(
            `fragment shader of "paint" does not compile. At line 4, "gl_FragColor = ${word};"`,
          ),
        },
      ])
    }
    await view.set({ source: paint('vec4(0, 1, 0, 1)') })
    expect(view.pixel()).toEqual(GREEN)
    await settle(2)
  })

  test('errors in a material of yours, in a vertex shader and at linking are reported too, on a shared renderer as well', async () => {
    const view = await showScene('<ThreeMesh :material><ThreePlaneGeometry /></ThreeMesh>', {
      canvas: 'context="shared"',
      state: { material: new ShaderMaterial({ vertexShader: '\nvoid main() { nope(); }' }) },
    })
    expect((await errorsOf(view))[0].message).toMatch(/vertex shader of a ShaderMaterial .* line 2,/)
    await view.set({ material: new ShaderMaterial({ fragmentShader: paint('lost', 'varying vec4 lost;') }) })
    expect((await errorsOf(view))[0].message).toMatch(/do not link: .*lost/)
  })
})

describe('noise', () => {
  const noise = name =>
    paint(
      `vec4(vec3(${name}((vUv - 0.5) * span) * 0.25 + 0.5), 1.0)`,
      `#include <snoise>\n#include <cnoise>\nvarying vec2 vUv; uniform float span;`,
    )

  test.each(['snoise', 'cnoise'])('%s is smooth, centred on 0, and fills -1 to 1 without leaving it', async name => {
    const view = await showScene('<FullscreenShader :fragment-shader :uniforms="{ span }" />', {
      canvas: 'inject-shaders',
      style: 'width: 200px; height: 200px',
      state: { fragmentShader: noise(name), span: 91.7 },
    })
    const values = () => [...view.picture().data].filter((_, i) => i % 4 === 0).map(byte => (byte / 255 - 0.5) * 4)
    const wide = values().sort((a, b) => a - b)
    expect(wide[0]).toBeGreaterThanOrEqual(-1.01)
    expect(wide.at(-1)).toBeLessThanOrEqual(1.01)
    expect(wide.at(-1) - wide[0]).toBeGreaterThan(1.75)
    expect(Math.abs(wide[wide.length >> 1])).toBeLessThan(0.03)
    await view.set({ span: 3 })
    const near = values()
    expect(
      Math.max(
        ...near
          .slice(200)
          .map((value, i) => Math.max(Math.abs(value - near[i]), i % 200 ? Math.abs(value - near[i + 199]) : 0)),
      ),
    ).toBeLessThan(0.13)
  })

  test('without inject-shaders the error says to add it, the rest is drawn, and adding it mends the shader', async () => {
    const view = await showScene(`<FullscreenShader :fragment-shader />${square()}`, {
      canvas: ':inject-shaders="on"',
      state: { fragmentShader: noise('snoise'), on: false },
    })
    expect((await errorsOf(view))[0].message).toMatch(/line 1, "#include <snoise>".*Add "inject-shaders"/)
    expect([view.pixel(), view.pixel(0, 0)]).toEqual([RED, CLEAR])
    await view.set({ on: true })
    expect(view.pixel(0, 0)[3]).toBe(255)
  })
})

describe('FullscreenShader', () => {
  test('lies behind the scene or over it, and sleeps', async () => {
    const view = await showScene(`${square()}<FullscreenShader :fragment-shader :overlay />`, {
      state: { fragmentShader: paint('vec4(0.0, 0.0, 1.0, vUv.y > 0.5)', 'varying vec2 vUv;'), overlay: false },
    })
    expect([view.pixel(0, 0), view.pixel(0.5, 0.4)]).toEqual([BLUE, RED])
    await view.set({ overlay: true })
    expect([view.pixel(0.5, 0.4), view.pixel(0.5, 0.6)]).toEqual([BLUE, RED])
    await settle(2)
  })

  test('gets time and resolution, can be paused, and outlives its context', async () => {
    const view = await showScene('<FullscreenShader :fragment-shader :paused />', {
      canvas: ':width="30" :height="20" :dpr="2"',
      state: {
        fragmentShader: paint('vec4(resolution.xy / 255.0, time, 1.0)', 'uniform vec3 resolution; uniform float time;'),
        paused: false,
      },
    })
    await frame(5, 0.1)
    expect(scheduler.isRunning).toBe(true)
    await view.set({ paused: true })
    await settle(2)
    await loseAndRestore(view.refs.three.renderer.getContext())
    await frame()
    expectNear(view.pixel(), [60, 40, 130, 255], 3)
  })

  test('takes vectors, colours, textures and arrays, and refuses what does not fit', async () => {
    const image = Object.assign(new DataTexture(new Uint8Array([0, 0, 255, 255]), 1, 1), { needsUpdate: true })
    const source = paint(
      'vec4(tint.r * pair.y, list[1], texture2D(image, pair).b, 1.0)',
      'uniform vec3 tint; uniform vec2 pair; uniform sampler2D image; uniform float list[2];',
    )
    const view = await showScene('<FullscreenShader :fragment-shader="source" :uniforms />', {
      state: { source, uniforms: {} },
    })
    const uniforms = { tint: 'red', pair: [0, 1], image, list: [0, 1] }
    await view.set({ uniforms })
    expect(view.pixel()).toEqual(WHITE)
    for (const bad of [{ pair: [1] }, { image: '/a.png' }, { tint: 'redd' }]) {
      await view.set({ uniforms: { ...uniforms, ...bad } })
      expect(view.takeErrors()).toMatchObject([
        { code: 'invalid-prop', message: expect.stringContaining(Object.keys(bad)[0]) },
      ])
      expect(view.pixel()).toEqual(WHITE)
    }
  })

  test('frees what it made', () =>
    expectFreed('<FullscreenShader fragment-shader="void main() { gl_FragColor = vec4(1.0); }" />'))
})

test('a number for a vector uniform of a material is refused by name, and the picture stays', async () => {
  const view = await showMaterial(paint('vec4(tint, 1.0)', 'uniform vec3 tint;'), {
    state: { uniforms: { tint: 'red' } },
  })
  await view.set({ uniforms: { tint: 1 } })
  expect([view.pixel(), view.takeErrors()]).toMatchObject([RED, [{ message: expect.stringContaining('"tint"') }]])
})
