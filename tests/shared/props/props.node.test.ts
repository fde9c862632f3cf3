import fc from 'fast-check'
import { BufferGeometry, DirectionalLight, Mesh, MeshStandardMaterial, ShaderMaterial, Vector3 } from 'three'
import { expect, test } from 'vitest'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { threeEngine } from '../../../src/core/three/objects/threeEngine'
import { Bindings } from '../../../src/core/shared/props/Bindings'
import { fingerprint } from '../../../src/core/shared/props/fingerprint'
import { propName } from '../../../src/core/shared/props/propName'
import { resolvePath } from '../../../src/core/shared/props/resolvePath'

test.each([
  [new DirectionalLight(), 'shadow-map-size-x', 'shadow.mapSize.x'],
  [new DirectionalLight(), 'shadow-mapSize-width', 'shadow.mapSize.width'],
  [new DirectionalLight(), 'shadowCameraLeft', 'shadow.camera.left'],
  [new Mesh(), 'user-data-part-id', 'userData.partId'],
  [new MeshStandardMaterial(), 'normal-scale-y', 'normalScale.y'],
  [new BufferGeometry(), 'attributes-aSize', 'attributes.aSize'],
  [new ShaderMaterial({ uniforms: { uTime: { value: 0 } } }), 'uniforms-uTime-value', 'uniforms.uTime.value'],
  [new ShaderMaterial(), 'defines-USE_FOG', 'defines.USE_FOG'],
])('%#: $1 leads to $2', (object, prop, path) => {
  expect(resolvePath(object, propName(prop))).toEqual({ keys: path.split('.'), isComplete: true })
})

test.each(['__proto__', 'constructor-name', 'user-data-__proto__-x', 'user-data-constructor-prototype-x'])(
  '%s does not lead into a prototype',
  prop => {
    const { keys } = resolvePath(new Mesh(), propName(prop))
    expect(keys.filter(key => key in Object.prototype)).toEqual([])
  },
)

test('a fingerprint changes exactly when the content does', () => {
  const data = fc.oneof(
    fc.array(fc.oneof(fc.nat(2), fc.array(fc.nat(1), { maxLength: 2 })), { maxLength: 3 }),
    fc.record({ a: fc.nat(1) }, { noNullPrototype: true }),
  )
  fc.assert(
    fc.property(data, data, (first, second) => {
      const print = []
      fingerprint(first, print)
      expect(fingerprint(structuredClone(second), print)).toBe(JSON.stringify(first) !== JSON.stringify(second))
    }),
    { seed: 5, numRuns: 500 },
  )
  const print = []
  const vector = new Vector3()
  expect([fingerprint(vector, print), fingerprint(new Vector3(), print), fingerprint(vector.setX(1), print)]).toEqual([
    true,
    false,
    true,
  ])
})

test('a prop is written again exactly when its content differs, also if an array is changed in place', () => {
  const value = fc.oneof(
    fc.array(fc.constantFrom(0, 1, 0.5, NaN), { maxLength: 2 }),
    fc.constantFrom(0, 1, [[0]], ['a']),
  )
  fc.assert(
    fc.property(fc.array(fc.tuple(value, fc.boolean()), { maxLength: 8 }), history => {
      const bindings = new Bindings(threeEngine, new Mesh(), { name: 'Mesh', report() {} }, new DisposableScope())
      const reused = []
      let last
      for (const [next, isInPlace] of history) {
        if (Array.isArray(next) && isInPlace) reused.splice(0, Infinity, ...next)
        expect(bindings.set('userDataList', Array.isArray(next) && isInPlace ? reused : structuredClone(next))).toBe(
          JSON.stringify(next) !== last,
        )
        last = JSON.stringify(next)
      }
    }),
    { seed: 8, numRuns: 500 },
  )
})

test('after any history of props, an object is as if it had only ever had the last ones', () => {
  const small = fc.integer({ min: 1, max: 3 })
  const props = fc.record(
    {
      position: fc.tuple(small, small, small),
      positionX: small,
      positionY: small,
      scale: small,
      scaleZ: small,
      visible: fc.boolean(),
      material: fc.nat(1),
      materialRoughness: small,
      materialColor: fc.constantFrom('red', 'blue'),
      materialColorG: small,
    },
    { requiredKeys: [] },
  )

  function after(history) {
    const mesh = new Mesh(undefined, new MeshStandardMaterial())
    const materials = [new MeshStandardMaterial(), new MeshStandardMaterial(), mesh.material]
    const bindings = new Bindings(
      threeEngine,
      mesh,
      {
        name: 'Mesh',
        report: error => {
          throw error
        },
      },
      new DisposableScope(),
    )
    for (const step of history) {
      bindings.begin()
      for (const [name, value] of Object.entries(step).reverse())
        bindings.set(name, name === 'material' ? materials[value] : value)
      bindings.sweep()
    }
    return [
      mesh.position,
      mesh.scale,
      mesh.visible,
      materials.indexOf(mesh.material),
      materials.map(({ roughness, color }) => [roughness, color]),
    ]
  }
  fc.assert(
    fc.property(fc.array(props, { minLength: 2, maxLength: 6 }), history => {
      expect(after(history)).toEqual(after(history.slice(-1)))
    }),
    { seed: 6, numRuns: 400 },
  )
})
