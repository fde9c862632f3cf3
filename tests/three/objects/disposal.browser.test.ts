import { BoxGeometry, DataTexture, GridHelper, Mesh, MeshBasicMaterial, WebGLRenderTarget } from 'three'
import { expect, test, vi } from 'vitest'
import { defineThree, useTexture } from 'vue-diorama'
import { gl } from '../../support/gl'
import { riggedSquare } from '../../support/models'
import { RED, stripes } from '../../support/pixels'
import { frame, show, showScene, square, until } from '../../support/three'

const components = {
  Grid: defineThree(GridHelper),
  Data: defineThree(DataTexture),
  Target: defineThree(WebGLRenderTarget),
}
const texel = ':args="[bytes, 1, 1]" needs-update'

/** Mounts and unmounts twice: three makes a few things of its own on first use, and keeps them. */
async function expectFreed(template, kinds, { canvas, isReady = () => true, state } = {}) {
  const view = await showScene(`<template v-if="on">${template}</template>`, {
    canvas,
    components,
    state: { on: false, bytes: new Uint8Array(4), ...state },
  })
  let idle
  for (let round = 0; round < 2; round++) {
    idle = gl.live()
    await view.set({ on: true })
    await until(() => isReady(view))
    await frame()
    for (const kind of kinds) expect(gl.live()[kind], kind).toBeGreaterThan(idle[kind])
    await view.set({ on: false })
  }
  expect(gl.live()).toEqual(idle)
}

test('frees a geometry, its material and the default ones', () =>
  expectFreed(`${square()}<ThreeMesh><ThreeBoxGeometry /></ThreeMesh><ThreeSprite />`, [
    'Buffer',
    'Program',
    'VertexArray',
  ]))

test('frees what a constructor made', () => expectFreed('<Grid />', ['Buffer', 'Program']))

test('frees instance buffers', () =>
  expectFreed('<ThreeInstancedMesh :args="[undefined, undefined, 3]"><ThreeBoxGeometry /></ThreeInstancedMesh>', [
    'Buffer',
  ]))

test('frees textures in any slot or uniform', () =>
  expectFreed(
    `
  <ThreeMesh><ThreeBoxGeometry /><ThreeMeshPhysicalMaterial :clearcoat="1">
    <Data ${texel} /><Data attach="normal-map" ${texel} /><Data attach="clearcoat-roughness-map" ${texel} />
  </ThreeMeshPhysicalMaterial></ThreeMesh>
  <ThreeMesh><ThreeBoxGeometry /><ThreeShaderMaterial :uniforms="{ image: null }" fragment-shader="uniform sampler2D image; void main() { gl_FragColor = texture2D(image, vec2(0.0)); }">
    <Data attach="uniforms-image-value" ${texel} />
  </ThreeShaderMaterial></ThreeMesh>`,
    ['Texture'],
  ))

test('frees a render target', () =>
  expectFreed('<Target ref="target" :args="[4, 4]" attach="user-data-target" />', ['Framebuffer', 'Texture'], {
    isReady: view => !view.refs.three.renderer.initRenderTarget(view.refs.target.object),
  }))

test.each(['ThreeDirectionalLight', 'ThreeSpotLight', 'ThreePointLight'])('frees the shadow map of a %s', light =>
  expectFreed(`<${light} cast-shadow :shadow-map-size="16" />`, ['Framebuffer', 'Texture'], { canvas: 'shadows' }),
)

test("frees a model's skeleton and morph textures", async () =>
  expectFreed('<Model ref="model" :src />', ['Buffer', 'Texture'], {
    state: { src: await riggedSquare() },
    isReady: view => view.refs.model.model,
  }))

test('frees a skybox and its lighting', () =>
  expectFreed(
    '<Skybox ref="sky" src="day" /><ThreeMesh><ThreeBoxGeometry /><ThreeMeshStandardMaterial /></ThreeMesh>',
    ['Texture'],
    { isReady: view => view.refs.sky.texture },
  ))

test('a shadow map follows its size, and goes when the light stops casting', async () => {
  const view = await showScene('<ThreeSpotLight ref="light" :cast-shadow :shadow-map-size="size" />', {
    canvas: 'shadows',
    state: { castShadow: false, size: 16 },
  })
  const idle = gl.live()
  await view.set({ castShadow: true })
  await view.set({ size: 32 })
  expect(view.refs.light.object.shadow.map.width).toBe(32)
  await view.set({ castShadow: false })
  expect(gl.live()).toEqual(idle)
})

test('swapping a material or changing args frees the old one', async () => {
  const view = await showScene(
    '<ThreeMesh><ThreeBoxGeometry :args="[size]" /><component :is="material" /></ThreeMesh>',
    { state: { size: 1, material: 'ThreeMeshNormalMaterial' } },
  )
  const live = gl.live()
  for (const [size, material] of [
    [2, 'ThreeMeshBasicMaterial'],
    [3, 'ThreeMeshDepthMaterial'],
    [4, 'ThreeMeshNormalMaterial'],
  ])
    await view.set({ size, material })
  expect(gl.live()).toEqual(live)
})

test('never disposes what it borrows, unless it is handed over', async () => {
  const make = () => new Mesh(new BoxGeometry(), new MeshBasicMaterial({ map: new DataTexture() }))
  const [viaProps, viaArgs, primitive, given] = [make(), make(), make(), make()]
  const spies = [viaProps, viaArgs, primitive, given].map(({ geometry, material }) =>
    [geometry, material, material.map].map(resource => vi.spyOn(resource, 'dispose')),
  )
  const view = await showScene(
    `
    <ThreeMesh :geometry="viaProps.geometry" :material="viaProps.material" /><ThreeMesh :args="[viaArgs.geometry, viaArgs.material]" />
    <ThreePrimitive :object="primitive" /><ThreePrimitive :object="given" dispose />`,
    { state: { viaProps, viaArgs, primitive, given } },
  )
  view.unmount()
  expect(spies.map(three => three.map(spy => spy.mock.calls.length).join(''))).toEqual(['000', '000', '000', '111'])
})

test('a material and its texture outlive the components that made them while another mesh uses them', async () => {
  const image = await stripes(['red'])
  const Owner = {
    template: '<ThreeMesh :visible="false"><ThreeMeshBasicMaterial :map="texture" ref="paint" /></ThreeMesh>',
    setup: () => ({ texture: useTexture(image).texture }),
  }
  const view = await showScene(
    '<Owner v-if="owner" ref="owner" /><ThreeMesh :material><ThreePlaneGeometry /></ThreeMesh>',
    { components: { Owner }, state: { owner: true, material: undefined } },
  )
  const material = view.refs.owner.$refs.paint.object
  await until(() => material.map)
  const spies = [material, material.map].map(resource => vi.spyOn(resource, 'dispose'))
  await view.set({ material })
  await view.set({ owner: false })
  expect([view.pixel(), spies.map(spy => spy.mock.calls.length)]).toEqual([RED, [0, 0]])
  await view.set({ material: undefined })
  expect(spies.map(spy => spy.mock.calls.length)).toEqual([1, 1])
})

test('a shared canvas with glass leaves nothing in the renderer that stays', async () => {
  const view = await show(
    '<ThreeCanvas context="shared" /><ThreeCanvas v-if="on" context="shared"><ThreeMesh><ThreeBoxGeometry /><ThreeMeshPhysicalMaterial :transmission="1" /></ThreeMesh></ThreeCanvas>',
    { state: { on: true } },
  )
  await view.set({ on: false })
  const idle = gl.live()
  await view.set({ on: true })
  expect(gl.live().Framebuffer).toBeGreaterThan(idle.Framebuffer)
  await view.set({ on: false })
  expect(gl.live()).toEqual(idle)
})

test('removes every listener that it put on the page', async () => {
  const count = name => vi.spyOn(EventTarget.prototype, name)
  const [added, removed] = [count('addEventListener'), count('removeEventListener')]
  const view = await showScene('<OrbitControls />', { canvas: 'theme="auto"' })
  const canvas = view.canvas()
  view.unmount()
  await frame()
  const calls = spy => spy.mock.calls.map(([type, listener], i) => ({ type, listener, target: spy.mock.contexts[i] }))
  const left = calls(added).filter(
    one =>
      !calls(removed).some(
        other => other.target === one.target && other.type === one.type && other.listener === one.listener,
      ),
  )
  vi.restoreAllMocks()
  expect(calls(added).length).toBeGreaterThan(5)
  // The one that stays is the test's own, which counts GL objects.
  expect(left.map(({ type, target }) => [type, target === canvas])).toEqual([['webglcontextlost', true]])
})
