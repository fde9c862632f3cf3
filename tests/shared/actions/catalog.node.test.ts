import fc from 'fast-check'
import {
  CatmullRomCurve3,
  Euler,
  Group,
  Mesh,
  MeshBasicMaterial,
  PointLight,
  Quaternion,
  ShaderMaterial,
  Vector3,
} from 'three'
import { describe, expect, test } from 'vitest'
import { computed, reactive, ref } from 'vue'
import * as a from 'vue-diorama/actions'
import { usePixiCamera } from '../../../composables/pixi/viewport/usePixiCamera'
import { run, step } from './player'

async function after(target, action, seconds = action.duration) {
  const result = run(target, action)
  await step(seconds / 4, 4)
  result.cancel()
  return target
}
const turn = (x, y, z) => new Quaternion().setFromEuler(new Euler(x, y, z))

describe('targets', () => {
  test('a three object moves, scales, turns and pivots', async () => {
    const mesh = await after(
      new Mesh(),
      a.spawn(
        a.moveTo([1, 2, 3], 1),
        a.scaleTo(2, 1),
        a.rotateTo({ y: 1 }, 1),
        a.rotateBy(0.5, 1),
        a.pivotBy({ z: 4 }, 1),
      ),
    )
    expect([mesh.position, mesh.scale, mesh.pivot].map(vector => vector.toArray())).toEqual([
      [1, 2, 3],
      [2, 2, 2],
      [0, 0, 4],
    ])
    expect(mesh.quaternion.angleTo(turn(0, 1, 0.5))).toBeCloseTo(0)
  })

  test('reactive state changes through Vue, in arrays, refs and objects that are replaced meanwhile', async () => {
    const state = reactive({ position: [0, 0, 0], skew: { x: 0, y: 0 }, color: '#000', opacity: 1 })
    const seen = computed(() => JSON.stringify(state))
    const [loose, count] = [{ x: ref(0) }, ref(0)]
    expect(seen.value).toContain('[0,0,0]')
    run(state, a.spawn(a.moveTo({ z: 4 }, 1), a.skewBy({ x: 2 }, 1), a.tintTo(0xff8000, 1), a.alphaBy(-0.5, 1)))
    run(loose, a.moveBy({ x: 3 }, 1))
    run(count, a.tween({ value: 5 }, 1))
    await step(0.5)
    state.skew = { x: 11, y: 1 }
    await step(0.5)
    expect([JSON.parse(seen.value), loose.x.value, count.value]).toEqual([
      { position: [0, 0, 4], skew: { x: 12, y: 1 }, color: '#ff8000', opacity: 0.5 },
      3,
      5,
    ])
  })

  test('the 2D camera pans and zooms, within its limits', async () => {
    const camera = await after(usePixiCamera({ maxZoom: 3 }), a.spawn(a.moveBy({ x: 5, y: -5 }, 1), a.scaleTo(4, 1)))
    expect([{ ...camera.position.value }, camera.zoom.value]).toEqual([{ x: 15, y: 5 }, 3])
    expect(() => run(camera, a.fadeOut(1))).toThrow(/fadeOut cannot run on a 2D camera/)
  })

  test('a light takes a tint, and a material an alpha', async () => {
    const light = await after(
      new PointLight(0x204060),
      a.spawn(a.tintBy({ r: 0.2, b: -1 }, 1), a.tween({ intensity: 2, shadow: { bias: 1 } }, 1, { relative: true })),
    )
    const material = await after(new MeshBasicMaterial(), a.alphaTo(0.25, 1))
    expect([light.color.getHex(), light.intensity, light.shadow.bias, material.opacity, material.transparent]).toEqual([
      0x534000,
      3,
      1,
      0.25,
      true,
    ])
  })

  test('slow tints are not lost to eight-bit rounding', async () => {
    const target = { tint: 0 }
    run(target, a.repeat(a.tintBy({ g: 0.001 }, 0.01), 200))
    await step(0.01, 200)
    expect(target.tint).toBe(51 << 8)
  })

  test('fades of a group and of a mesh in it multiply, and a mesh that starts at 0 fades in', async () => {
    const glass = new MeshBasicMaterial({ opacity: 0.8 })
    const [mesh, other] = [new Mesh(undefined, glass), new Mesh(undefined, [glass, glass])]
    const group = await after(new Group().add(mesh, other), a.alphaTo(0.5, 1))
    await after(mesh, a.alphaTo(0.2, 1))
    expect([mesh.material.opacity, other.material[1].opacity, glass.opacity]).toEqual([0.1, 0.4, 0.8])
    await after(group, a.fadeIn(1))
    expect(other.material[0]).toBe(glass)
    expect(
      (await after(new Mesh(undefined, new MeshBasicMaterial({ opacity: 0 })), a.fadeIn(1))).material.opacity,
    ).toBe(1)
  })
})

describe('quaternions', () => {
  const angle = fc.integer({ min: -30, max: 30 }).map(tenths => tenths / 10)
  const anyTurn = fc.tuple(angle, angle, angle).map(angles => turn(...angles))

  test("rotateTo follows three's slerp and ends exactly", () =>
    fc.assert(
      fc.asyncProperty(anyTurn, anyTurn, async (from, to) => {
        const mesh = new Group()
        mesh.quaternion.copy(from)
        run(mesh, a.rotateTo(to, 1))
        await step(0.25)
        expect(mesh.quaternion.angleTo(from.clone().slerp(to, 0.25))).toBeLessThan(1e-3)
        await step(0.75)
        expect(mesh.quaternion.toArray().map(value => value + 0)).toEqual(to.toArray().map(value => value + 0))
      }),
      { seed: 7, numRuns: 50 },
    ))

  test('two rotateBy compose, the same at any frame rate', () =>
    fc.assert(
      fc.asyncProperty(anyTurn, anyTurn, fc.integer({ min: 1, max: 20 }), async (first, second, frames) => {
        const mesh = new Group()
        run(mesh, a.spawn(a.rotateBy(first, 1), a.repeat(a.rotateBy(second, 0.3), 2)))
        await step(1 / frames, frames)
        expect(mesh.quaternion.angleTo(first.clone().multiply(second).multiply(second))).toBeLessThan(1e-6)
      }),
      { seed: 7, numRuns: 50 },
    ))
})

describe('followPath', () => {
  const corner = [
    [0, 0],
    [30, 0],
    [30, 10],
  ]

  test('keeps a steady speed, turns along, and can close', async () => {
    const start = () => ({ x: 5, y: 5, rotation: 0 })
    expect(await after(start(), a.followPath(corner, 4, { orient: true }), 3.5)).toEqual({
      x: 30,
      y: 5,
      rotation: Math.PI / 2,
    })
    expect(await after(start(), a.followPath(corner, 4, { closed: true, smooth: true }))).toEqual({
      x: 0,
      y: 0,
      rotation: 0,
    })
    expect((await after(start(), a.followPath(corner, 4, { smooth: true }), 2)).y).toBeLessThan(-0.1)
  })

  test('follows a three curve, with the z axis ahead', async () => {
    const curve = new CatmullRomCurve3([new Vector3(), new Vector3(1, 2, 0), new Vector3(3, 1, -4)])
    const mesh = await after(new Group(), a.followPath(curve, 2, { orient: true }), 1)
    expect(mesh.position.distanceTo(curve.getPointAt(0.5))).toBeCloseTo(0, 9)
    expect(mesh.getWorldDirection(new Vector3()).dot(curve.getTangentAt(0.5))).toBeCloseTo(1, 4)
  })
})

test('blink hides and shows, and overlapping or cancelled blinks leave the target visible', async () => {
  const target = { visible: true }
  const seen = []
  run(target, a.blink(2, 1))
  for (const seconds of [0.1, 0.25, 0.25]) seen.push(await step(seconds).then(() => target.visible))
  const second = run(target, a.blink(1, 10))
  await step(1)
  seen.push(target.visible)
  second.cancel()
  expect([...seen, target.visible]).toEqual([false, true, false, false, true])
})

test.each([
  ['quadIn', 0.25],
  ['cubicOut', 0.875],
  ['quintInOut', 0.5],
  ['sineOut', Math.SQRT1_2],
  ['backIn', -0.0877],
  ['bounceOut', 0.7656],
  ['circIn', 0.134],
  ['expoOut', 0.9697],
  ['elasticOut', 1.0152],
  ['quartIn', 0.0625],
  [t => t / 5, 0.1],
  [a.cubicBezier(0.25, 0.1, 0.25, 1), 0.8024],
])('easing %# is at its known value half-way, and ends at 1', async (easing, share) => {
  const seen = []
  run(
    {},
    a.tween(eased => seen.push(eased), 1, { easing }),
  )
  await step(0.5, 2)
  expect(seen).toEqual([expect.closeTo(share, 3), 1])
})

describe('bad input', () => {
  test.each([
    [() => a.moveTo({ x: NaN }, 1), /The x of moveTo is NaN/],
    [() => a.moveTo(5, 1), /an object with x, y or z/],
    [() => a.fadeOut(-1), /duration of fadeOut is -1/],
    [() => a.moveBy({ x: 1 }, 1, { easing: 'swing' }), /easing of moveBy is "swing".*sine, quad/],
    [() => a.moveBy({ x: 1 }, 1, 'quadOut'), /options, such as/],
    [() => a.sequence(a.delay(1), () => {}), /Argument 2 of sequence is a function.*call\(\)/],
    [() => a.repeat(a.delay(1), 1.5), /count of repeat/],
    [() => a.rotateTo({ x: 0, y: 0, z: 0, w: 0 }, 1), /quaternion of rotateTo/],
    [
      () =>
        a.followPath(
          [
            [0, 0],
            [1, 1, 1],
          ],
          1,
        ),
      /Point 1 of followPath/,
    ],
    [() => a.tintTo(-1, 1), /colour of tintTo/],
    [() => run(null, a.delay(1)), /target of an action is null/],
    [() => run({}, a.moveTo), /second argument of run/],
  ])('is refused by name (%#)', (act, message) => {
    expect(act).toThrow(expect.objectContaining({ code: 'invalid-option', message: expect.stringMatching(message) }))
  })

  test.each([
    [new Mesh(), a.skewTo({ x: 1 }, 1), 'skewTo cannot run on a Mesh, which has no skew.x'],
    [{ position: { x: 0, y: 0 } }, a.moveTo({ z: 1 }, 1), 'has no position.z'],
    [new Mesh(undefined, new ShaderMaterial()), a.fadeOut(1), 'Use tween() on a uniform'],
    [new Mesh(), a.tween({ speed: 1 }, 1), 'no number at "speed"'],
  ])('an action that the target cannot do throws before anything changes (%#)', async (target, action, message) => {
    expect(() => run(target, a.sequence(a.moveBy({ x: 1 }, 0), action))).toThrow(
      expect.objectContaining({ code: 'unsupported-action', message: expect.stringContaining(message) }),
    )
    await step(1)
    expect(target.position.x).toBe(0)
  })
})
