import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { mouse } from '../../support/input'
import { BLUE, CLEAR, RED } from '../../support/pixels'
import { box, frame, showScene } from '../../support/pixi'

/** Its diagonals cross at y = 16, and its corners' mean is at y = 32. */
const TRAPEZIUM = [
  [24, 0],
  [40, 0],
  [56, 64],
  [8, 64],
]
const halves =
  box('red', '@click="hits.push(\'red\')"') +
  box('blue', ':y="32" :hit-area="[0, 0, 32, 32]" @click="hits.push(\'blue\')"')
const showQuad = (state, attributes = '') =>
  showScene(`<PixiQuad ref="quad" :corners :mode ${attributes}>${halves}</PixiQuad>`, {
    state: { corners: TRAPEZIUM, mode: undefined, hits: [], ...state },
  })
const column = view => [14, 18, 30, 34].map(y => view.pixel(0.5, y / 64))

describe.each([
  ['projective', [RED, BLUE, BLUE, BLUE], 'blue'],
  ['bilinear', [RED, RED, RED, BLUE], 'red'],
])('%s', (mode, colors, hit) => {
  test('maps its children onto the corners, and the mouse back to them', async () => {
    const view = await showQuad({ mode })
    expect([column(view), view.pixel(0.2, 0.1)]).toEqual([colors, CLEAR])
    for (const [x, y] of [
      [32, 24],
      [12, 8],
      [50, 60],
    ])
      await mouse.click(x, y)
    expect(view.state.hits).toEqual([hit, 'blue'])
  })

  test('toLocal and toGlobal are inverses, inside a 2D transform too', async () => {
    const {
      refs: {
        quad: { object },
      },
    } = await showQuad({ mode }, ':x="5" :rotation="0.3" :scale="[2, 0.5]"')
    const nudge = fc.integer({ min: -5, max: 5 })
    fc.assert(
      fc.property(
        fc.array(fc.tuple(nudge, nudge), { minLength: 4, maxLength: 4 }),
        fc.nat(32),
        fc.nat(64),
        (nudges, x, y) => {
          object.corners = TRAPEZIUM.map(([cornerX, cornerY], i) => [cornerX + nudges[i][0], cornerY + nudges[i][1]])
          expect({ ...object.toLocal(object.toGlobal({ x, y })) }).toEqual({
            x: expect.closeTo(x, 6),
            y: expect.closeTo(y, 6),
          })
          expect(object.toGlobal({ x: 32, y: 64 }).x).toBeCloseTo(object.localTransform.apply(object.corners[2]).x, 6)
        },
      ),
      { seed: 7 },
    )
  })

  test('a degenerate quad draws nothing, takes no click, throws nothing, and recovers', async () => {
    const view = await showQuad({ mode })
    const crossed =
      mode === 'projective'
        ? [
            [
              [0, 0],
              [64, 0],
              [0, 64],
              [64, 64],
            ],
            [
              [0, 0],
              [64, 0],
              [20, 20],
              [0, 64],
            ],
          ]
        : []
    for (const corners of [
      [
        [0, 0],
        [20, 20],
        [40, 40],
        [64, 64],
      ],
      Array(4).fill([32, 32]),
      ...crossed,
    ]) {
      await view.set({ corners })
      await mouse.click(10, 10)
      expect([view.picture().coverage(color => color[3] > 0), view.state.hits, view.refs.quad.object.width]).toEqual([
        0,
        [],
        0,
      ])
    }
    await view.set({ corners: TRAPEZIUM })
    expect(column(view)).toEqual(colors)
  })
})

test('follows corners that change in place, and keeps its picture when they are bad', async () => {
  const corners = reactive(TRAPEZIUM.map(([x, y]) => ({ x, y })))
  const view = await showQuad({ corners })
  corners[0].x = 0
  await frame()
  expect(view.pixel(0.2, 0.05)).toEqual(RED)
  for (const change of [
    { corners: TRAPEZIUM.slice(1) },
    { corners: [[0, NaN], ...TRAPEZIUM.slice(1)] },
    { mode: 'affine' },
  ])
    await view.set(change)
  expect(view.takeErrors().map(error => error.message)).toEqual(
    [/four points/, /corners\[0\]/, /"projective", "bilinear"/].map(pattern => expect.stringMatching(pattern)),
  )
  expect(view.pixel(0.2, 0.05)).toEqual(RED)
})

test('vanishing points give one- and two-point perspective', async () => {
  const view = await showScene(
    `<PixiQuad ref="quad" :x="32" :y="64" :vanishing-y="[0, -48]" :vanishing-x="forX">${box('red', ':anchor="[0.5, 1]" :height="48"')}</PixiQuad>`,
    { state: { forX: null } },
  )
  expect([view.picture().box().top, view.pixel(22 / 64, 42 / 64), view.pixel(22 / 64, 62 / 64)]).toEqual([
    40,
    CLEAR,
    RED,
  ])
  await view.set({ forX: [64, -48] })
  expect({ ...view.refs.quad.object.toGlobal({ x: 80, y: 0 }) }).toEqual({
    x: expect.closeTo(64),
    y: expect.closeTo(40),
  })
  expect(view.pixel(42 / 64, 62 / 64)).toEqual(CLEAR)
})
