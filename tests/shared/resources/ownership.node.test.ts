import fc from 'fast-check'
import {
  BoxGeometry,
  Group,
  Mesh,
  MeshPhysicalMaterial,
  Scene,
  ShaderMaterial,
  Skeleton,
  SkinnedMesh,
  SpotLight,
  Texture,
  WebGLRenderTarget,
} from 'three'
import { expect, test } from 'vitest'
import { forEachResource } from '../../../src/core/shared/resources/forEachResource'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { overlay } from '../../../src/core/shared/resources/overlay'

const counted = () => ({
  disposals: 0,
  dispose() {
    this.disposals++
  },
})

test('a resource is disposed once, with its last holder, in whatever order they leave', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }), order => {
      const [resource, needs, borrowed] = [counted(), counted(), counted()]
      const holders = order.map(() => new DisposableScope())
      holders[0].own(resource, needs)
      for (const holder of holders) [resource, borrowed].forEach(item => holder.retain(item))
      for (const index of order) {
        expect(resource.disposals + needs.disposals).toBe(0)
        holders[index].dispose()
        holders[index].dispose()
      }
      expect([resource.disposals, needs.disposals, borrowed.disposals]).toEqual([1, 1, 0])
    }),
    { seed: 3 },
  )
})

test('finds every texture slot, uniform, skeleton, light and render target', () => {
  const physical = new MeshPhysicalMaterial()
  const slots = Object.keys(physical).filter(key => /map$/i.test(key))
  const textures = slots.map(slot => (physical[slot] = new Texture()))
  const [single, listed, nested, background] = Array.from({ length: 4 }, () => new Texture())
  const shader = new ShaderMaterial({
    uniforms: { a: { value: single }, b: { value: [listed] }, c: { value: [{ map: nested }] } },
  })
  const skinned = Object.assign(new SkinnedMesh(new BoxGeometry(), [physical, shader]), { skeleton: new Skeleton() })
  const mirror = Object.assign(new Mesh(), { renderTarget: new WebGLRenderTarget() })
  const light = new SpotLight()
  const found = new Set()
  forEachResource(Object.assign(new Scene().add(new Group().add(skinned, light, mirror)), { background }), resource =>
    found.add(resource),
  )
  expect(slots.length).toBeGreaterThan(20)
  expect(
    [
      ...textures,
      single,
      listed,
      nested,
      background,
      physical,
      shader,
      skinned.geometry,
      skinned.skeleton,
      light,
      mirror.renderTarget,
    ].filter(item => !found.has(item)),
  ).toEqual([])
})

test('overlays leave in any order, and the latest that remains shows', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), order => {
      const object = { value: 'base' }
      const layers = order.map(() => new DisposableScope())
      layers.forEach((disposables, i) => overlay(object, 'value', i, disposables))
      order.forEach((index, done) => {
        layers[index].dispose()
        expect(object.value).toBe(done === 3 ? 'base' : Math.max(...order.slice(done + 1)))
      })
    }),
    { seed: 4 },
  )
})
