import { Box3, MeshBasicMaterial, PlaneGeometry } from 'three'
import { expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { reactive } from 'vue'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, GREEN, RED, WHITE } from '../../support/pixels'
import { frame, settle, show, showScene, until } from '../../support/three'
import { expectFreed } from '../effects/support'
import { colorAt, flat } from './support'

const parts = '<ThreePlaneGeometry /><ThreeMeshBasicMaterial />'
const showCopies = (attributes, state) =>
  showScene(`${flat}<Instances ref="copies" ${attributes}>${parts}</Instances>`, { state })
const row = (count, color) =>
  Array.from({ length: count }, (_, i) => ({ position: [(i % 7) - 3, 3 - (Math.floor(i / 7) % 7), 0], color }))

test('places, turns, scales and colours its items in one draw call', async () => {
  const view = await showCopies(':items', {
    items: [
      { position: [-3, 0, 0], color: 'red' },
      { position: { x: 0, y: 0, z: 0 }, scale: [4, 1, 1], rotation: [0, 0, Math.PI / 2], color: [0, 0, 1] },
      { position: [3, 3, 0] },
    ],
  })
  expect(
    [
      [-3, 0],
      [0, 1.5],
      [1.5, 0],
      [3, 3],
    ].map(at => colorAt(view, ...at)),
  ).toEqual([RED, BLUE, CLEAR, WHITE])
  const draws = gl.drawCalls
  await view.set({ items: row(1000) })
  expect(gl.drawCalls - draws).toBe(1)
  await settle(1)
})

test('grows and shrinks as the same object, without leaving buffers behind', async () => {
  const view = await showCopies(':items :count', { items: row(1, 'red'), count: undefined })
  const [{ object }, live] = [view.refs.copies, gl.live()]
  for (const [length, color] of [[49], [0], [2000, 'blue'], [3, 'red']]) {
    await view.set({ items: row(length, color) })
    expect(view.picture().coverage() * 64).toBe(Math.min(length, 49))
  }
  expect([view.refs.copies.object === object, gl.live().Buffer, gl.live().VertexArray]).toEqual([
    true,
    live.Buffer,
    live.VertexArray,
  ])
  await view.set({ count: 2 })
  await loseAndRestore(view.refs.three.renderer.getContext())
  await frame()
  expect(view.picture().coverage() * 64).toBe(2)
})

test('follows a reactive list in place, and its bounds follow items and geometry', async () => {
  const items = reactive([{ position: [100, 0, 0], color: 'red' }])
  const view = await showScene(`${flat}<Instances ref="copies" :items :geometry :material />`, {
    state: { items, geometry: new PlaneGeometry(), material: new MeshBasicMaterial() },
  })
  items[0].position[0] = 0
  await frame()
  expect(view.pixel()).toEqual(RED)
  items.splice(0, 1, { position: [20, 0, 0], color: 'lime' })
  await frame()
  await view.set({ geometry: new PlaneGeometry(50, 2) })
  expect(view.pixel()).toEqual(GREEN)
  expect(new Box3().setFromObject(view.refs.copies.object).max.toArray()).toEqual([45, 1, 0])
})

test('takes flat arrays, and reads them again on update()', async () => {
  const positions = new Float32Array([-2, 0, 0, 2, 0, 0])
  const view = await showCopies(':positions :scales :colors :matrices', {
    positions,
    scales: [1, 3],
    colors: new Float32Array([1, 0, 0, 0, 0, 1]),
    matrices: undefined,
  })
  expect([colorAt(view, -2, 0), colorAt(view, 2, 1)]).toEqual([RED, BLUE])
  positions[1] = 3
  view.refs.copies.update()
  await frame()
  expect([colorAt(view, -2, 0), colorAt(view, -2, 3)]).toEqual([CLEAR, RED])
  await view.set({ colors: undefined, matrices: [8, 0, 0, 0, 0, 8, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] })
  expect(view.picture().coverage()).toBe(1)
})

test('a bad item is named by its index, and the picture stays', async () => {
  const view = await showCopies(':items :positions :scales', {
    items: [{ position: [0, 0, 0], color: 'red' }],
    positions: undefined,
    scales: undefined,
  })
  for (const [changes, message] of [
    [{ items: [...row(500), { position: [0, NaN, 0] }] }, 'items[500].position is [0, NaN, 0]'],
    [{ items: [{ position: [3, 3, 0], color: 'redd' }] }, 'items[0].color'],
    [{ items: [[1, 2, 3]] }, 'items[0] is [1, 2, 3]'],
    [{ items: undefined, positions: [1, 2] }, 'multiple of 3'],
    [{ positions: [1, 2, 3], scales: [1, 2] }, 'scales has 2 numbers for 1 copies'],
  ]) {
    await view.set(changes)
    view.refs.three.render()
    expect([view.takeErrors(), view.pixel()]).toMatchObject([
      [{ code: 'invalid-prop', message: expect.stringContaining(message) }],
      RED,
    ])
  }
})

test('events carry the item and its index', async () => {
  const heard = []
  const items = [
    { position: [-2, 0, 0], name: 'left' },
    { position: [2, 0, 0], name: 'right' },
  ]
  await showCopies(':items @click="hear" @pointerenter="hear" @pointerleave="hear"', {
    items,
    hear: event => heard.push(`${event.type} ${event.index} ${event.item.name}`),
  })
  await commands.mouse('move', 16, 32)
  await until(() => heard.length)
  await commands.mouse('click', 48, 32)
  await until(() => heard.length > 3)
  expect(heard).toEqual(['pointerenter 0 left', 'pointerleave 0 left', 'pointerenter 1 right', 'click 1 right'])
  await commands.mouse('move', 200, 200)
})

test('frees what it made', () =>
  expectFreed('<Instances :items><ThreeBoxGeometry /></Instances>', { state: { items: row(9, 'red') } }))

test.each([
  'Instances',
  'Particles',
  'Billboard',
  'Terrain',
  'WideLine :points="[]"',
  'SpriteSheet :src="null"',
  'BitmapText3D :font="null"',
  'QuickComposer',
])('<%s> outside a canvas says so, once', async tag => {
  expect((await show(`<${tag} />`)).takeErrors()).toMatchObject([
    { code: 'no-canvas', message: expect.stringContaining(tag.split(' ')[0]) },
  ])
})

test('an item that is removed under the pointer is the one that is left', async () => {
  const heard = []
  const items = [
    { position: [0, 0, 0], name: 'gone' },
    { position: [9, 0, 0], name: 'far' },
  ]
  const view = await showCopies(':items @pointerenter="hear" @pointerleave="hear"', {
    items,
    hear: event => heard.push(event.item.name),
  })
  await commands.mouse('move', 32, 32)
  await until(() => heard.length)
  await view.set({ items: items.slice(1) })
  await until(() => heard.length > 1)
  expect(heard).toEqual(['gone', 'gone'])
  await commands.mouse('move', 200, 200)
})
