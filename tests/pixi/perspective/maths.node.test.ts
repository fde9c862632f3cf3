import fc from 'fast-check'
import { Euler, Matrix4, Quaternion, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { Lens } from '../../../src/core/pixi/perspective/maths/Lens'
import { isOutOfView, Outline } from '../../../src/core/pixi/perspective/maths/Outline'
import { createPlane, project, rowAt, unproject, W, Z } from '../../../src/core/pixi/perspective/maths/Plane'
import { Pose } from '../../../src/core/pixi/perspective/maths/Pose'
import { QuadMap } from '../../../src/core/pixi/perspective/maths/QuadMap'
import { append, createSpace, invert } from '../../../src/core/pixi/perspective/maths/Space'

const check = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 300 })
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map(value => value / 1000)
const triple = (min, max) => fc.tuple(between(min, max), between(min, max), between(min, max))
const near = ({ x, y }, digits = 5) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) })
const source = { x: -20, y: 10, width: 200, height: 50 }
const inSource = fc.record({ x: between(-20, 180), y: between(10, 60) })

/** One corner in each quarter of an ellipse, which is always convex; mirrored or not. */
const convex = fc
  .tuple(
    fc.array(between(0.1, 1.4), { minLength: 4, maxLength: 4 }),
    between(20, 500),
    between(20, 500),
    between(0, 7),
    fc.boolean(),
  )
  .map(([angles, width, height, start, isMirrored]) =>
    angles.map((angle, i) => ({
      x: 40 + Math.cos(start + angle + (i * Math.PI) / 2) * width * (isMirrored ? -1 : 1),
      y: Math.sin(start + angle + (i * Math.PI) / 2) * height,
    })),
  )
const anyPose = fc.tuple(triple(-300, 300), triple(-3, 3), triple(0.2, 3), triple(-50, 50)).map(values => {
  const pose = new Pose()
  ;['position3d', 'euler', 'scale3d', 'pivot3d'].forEach((field, i) => pose[field].copyFrom(values[i]))
  return pose
})

function planeOf(projection, space = projection.view) {
  const plane = createPlane()
  projection.toPlane(space, plane)
  return plane
}

function mapping(corners, isBilinear, rect = source) {
  const map = new QuadMap()
  map.setCorners(corners, rect, isBilinear)
  return {
    to: ({ x, y }) => (map.warp ? map.bend(x, y, {}) : project(planeOf(map), x, y, {})),
    from: ({ x, y }) => (map.warp ? map.unbend(x, y, {}) : unproject(planeOf(map), x, y, {})),
  }
}

describe.each([
  ['projective', false],
  ['bilinear', true],
])('a %s quad', (_, isBilinear) => {
  test("takes the source's corners to its own", () =>
    check(convex, corners => {
      expect(
        [
          [-20, 10],
          [180, 10],
          [180, 60],
          [-20, 60],
        ].map(([x, y]) => mapping(corners, isBilinear).to({ x, y })),
      ).toEqual(corners.map(corner => near(corner)))
    }))

  test('maps there and back', () =>
    check(convex, inSource, (corners, point) => {
      const { to, from } = mapping(corners, isBilinear)
      expect(from(to(point))).toEqual(near(point))
    }))

  test('maps a parallelogram there and back', () => {
    const { to, from } = mapping(
      [
        { x: 0, y: 0 },
        { x: 10, y: 0 },
        { x: 15, y: 8 },
        { x: 5, y: 8 },
      ],
      isBilinear,
    )
    expect([to({ x: 80, y: 35 }), from({ x: 7.5, y: 4 })]).toEqual([near({ x: 7.5, y: 4 }), near({ x: 80, y: 35 })])
  })

  test('maps to nothing if its corners are in line, or its source is empty', () =>
    check(fc.array(between(-9, 9), { minLength: 4, maxLength: 4 }), convex, (along, corners) => {
      const nothing = { x: NaN, y: NaN }
      const line = mapping(
        along.map(t => ({ x: 3 * t, y: 1 - t })),
        isBilinear,
      )
      expect([
        line.to({ x: 0, y: 20 }),
        line.from({ x: 0, y: 1 }),
        mapping(corners, isBilinear, { ...source, width: 0 }).to({ x: 0, y: 20 }),
      ]).toEqual([nothing, nothing, nothing])
    }))
})

test("the middle lies where the diagonals cross in projective, and at the corners' mean in bilinear", () => {
  const corners = [
    { x: -1, y: 0 },
    { x: 1, y: 0 },
    { x: 3, y: 4 },
    { x: -3, y: 4 },
  ]
  expect([false, true].map(isBilinear => mapping(corners, isBilinear).to({ x: 80, y: 35 }))).toEqual([
    near({ x: 0, y: 1 }),
    near({ x: 0, y: 2 }),
  ])
})

test('lines run to their vanishing points, and the origin stays', () => {
  const map = new QuadMap()
  map.setVanishing({ x: 400, y: -100 }, { x: -30, y: -200 })
  const at = (x, y) => project(planeOf(map), x, y, {})
  expect([at(0, 0), at(1e12, 70), at(55, -1e12)]).toEqual([
    near({ x: 0, y: 0 }),
    near({ x: 400, y: -100 }, 3),
    near({ x: -30, y: -200 }, 3),
  ])
  map.setVanishing(null, { x: 0, y: -100 })
  expect([at(10, 0), at(10, -100), at(10, 101)]).toEqual([
    near({ x: 10, y: 0 }),
    near({ x: 5, y: -50 }),
    { x: NaN, y: NaN },
  ])
})

describe('in space', () => {
  test("a pose is three's transform in YXZ order, about its pivot", () =>
    check(anyPose, ({ position3d, euler, scale3d, pivot3d, space }) => {
      const { elements } = new Matrix4()
        .compose(position3d, new Quaternion().setFromEuler(new Euler(euler.x, euler.y, euler.z, 'YXZ')), scale3d)
        .multiply(new Matrix4().makeTranslation(new Vector3().copy(pivot3d).negate()))
      expect([...space.subarray(0, 12)]).toEqual(
        elements.filter((_, i) => i % 4 < 3).map(value => expect.closeTo(value, 8)),
      )
    }))

  test('a pose and its inverse cancel', () =>
    check(anyPose, ({ space }) => {
      const product = createSpace()
      invert(product, space)
      append(product, product, space)
      expect([...product]).toEqual([...createSpace()].map(value => expect.closeTo(value, 8)))
    }))

  test.each([true, false])('a lens keeps just what is between near and far (depth: %s)', hasDepth =>
    check(between(-500, 500), z => {
      const plane = planeOf(
        Object.assign(new Lens(), { near: 100.0005, far: 700.0005, hasDepth }),
        createSpace().fill(z, 11),
      )
      expect(Math.abs(rowAt(plane, Z, 3, 4)) <= rowAt(plane, W, 3, 4)).toBe(z > -300 && z <= 300)
    }),
  )

  test('no point that is in view is culled, or clipped away', () => {
    const view = { minX: -200, minY: -150, maxX: 200, maxY: 150 }
    const box = { minX: -300, minY: -300, maxX: 300, maxY: 300 }
    check(anyPose, between(-300, 300), between(-300, 300), ({ space }, x, y) => {
      const plane = planeOf(new Lens(), space)
      const shown = project(plane, x, y, {})
      fc.pre(Math.abs(shown.x) < 199 && Math.abs(shown.y) < 149 && rowAt(plane, W, x, y) > 0.03)
      const outline = new Outline()
      expect([isOutOfView(plane, box, view), outline.clip(plane, box, view)]).toEqual([false, true])
      for (let i = 0; i < outline.count; i++) {
        const [[ax, ay], [bx, by]] = [i, (i + 1) % outline.count].map(corner => outline.points.subarray(2 * corner))
        expect((bx - ax) * (y - ay) - (by - ay) * (x - ax)).toBeGreaterThan(-1e-6)
        expect(Math.abs(project(plane, ax, ay, {}).x)).toBeLessThan(200.001)
      }
    })
  })
})
