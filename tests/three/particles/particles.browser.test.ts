import { Box3, DataTexture } from 'three'
import { expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { scheduler } from 'vue-diorama'
import { gl, loseAndRestore } from '../../support/gl'
import { CLEAR, GREEN, RED, WHITE } from '../../support/pixels'
import { frame, settle, showScene, square, until } from '../../support/three'
import { expectFreed, expectNear } from '../effects/support'
import { colorAt, flat } from '../instances/support'

const still = { velocity: [0, 0, 0], spread: 0, opacity: 1, size: 0.5, life: 1, seed: 1 }
const isInk = ([, , , alpha]) => alpha > 128

async function showEmitter(options, listeners = '', state = {}) {
  const view = await showScene(`${flat}<Particles ref="emitter" v-bind="options" ${listeners} />`, {
    state: { options: { ...still, ...options }, ...state },
  })
  return Object.assign(view, {
    change: more => view.set({ options: { ...view.state.options, ...more } }),
    box: () => view.picture().box(isInk),
  })
}

test('a particle flies by velocity and gravity, changes size and colour, dies, and lets the loop sleep', async () => {
  const onDone = vi.fn()
  const view = await showEmitter(
    { rate: 0, velocity: [4, 0, 0], gravity: [0, -16, 0], size: [0, 4], color: ['red', 'lime', 'blue'] },
    '@done="onDone"',
    { onDone },
  )
  await settle(1)
  view.refs.emitter.burst(1)
  await frame(5, 0.1)
  expectNear(colorAt(view, 2, -2), GREEN)
  expectNear([view.box().left, view.box().width], [42, 12], 1)
  await frame(6, 0.1)
  expect([view.picture().coverage(isInk), scheduler.isRunning, onDone.mock.calls.length]).toEqual([0, false, 1])
})

test('drag brings them to rest', async () => {
  const view = await showEmitter({ rate: 0, velocity: [30, 0, 0], drag: 10 })
  view.refs.emitter.burst(1)
  await frame(8, 0.1)
  expect(colorAt(view, 3, 0)).toEqual(WHITE)
})

test('emits at its rate, and those in flight go on when it stops', async () => {
  const view = await showEmitter({ rate: 4, velocity: [4, 0, 0] })
  await frame(8, 0.1)
  const dots = () =>
    Array.from({ length: 64 }, (_, x) => (isInk(view.pixel(x / 64, 0.5)) ? '#' : ' '))
      .join('')
      .trim()
      .split(/ +/).length
  expect(dots()).toBe(4)
  await view.change({ emitting: false })
  await frame(5, 0.1)
  expect(dots()).toBe(2)
  await settle(40)
})

test.each([
  ['box', [48, 16], WHITE, WHITE],
  ['sphere', [48, 16], WHITE, CLEAR],
  ['disc', [48, 0], WHITE, CLEAR],
])('a %s is filled to its extent', async (shape, size, middle, corner) => {
  const view = await showEmitter({ shape, extent: [3, 1, 1], rate: 6000, prewarm: true, paused: true })
  expectNear([view.box().width, view.box().height], size, 4)
  expect([view.pixel(), colorAt(view, 2.9, 0.95)]).toEqual([middle, corner])
  await settle(1)
})

test('a ring has a hole, which radial speed widens', async () => {
  const view = await showEmitter({ shape: 'ring', extent: 1, rate: 0, radial: 4, rotationX: Math.PI / 2 })
  view.refs.emitter.burst(500)
  await frame(5, 0.1)
  expect([colorAt(view, 0, 3), colorAt(view, 0, 2)]).toEqual([WHITE, CLEAR])
  view.refs.emitter.clear()
  await settle(2)
  expect(view.picture().coverage(isInk)).toBe(0)
})

test('a moving emitter leaves a trail in world space, and takes them along in local space', async () => {
  const view = await showEmitter({ rate: 600, position: [-3, 0, 0] })
  for (const position of [
    [-3, 0, 0],
    [0, 3, 0],
    [3, 0, 0],
    [3, 0, 0],
  ])
    await view.change({ position })
  expect(
    [
      [-3, 0],
      [0, 3],
      [3, 0],
      [0, 0],
    ].map(at => isInk(colorAt(view, ...at))),
  ).toEqual([true, true, true, false])
  await view.change({ space: 'local' })
  expect(view.box().width).toBeLessThan(6)
})

test('a burst happens at the position that is set along with it, and earlier ones stay', async () => {
  const view = await showEmitter({ rate: 0 })
  for (const x of [-2, 2]) {
    view.refs.emitter.burst(9)
    await view.change({ position: [x, 0, 0] })
  }
  expect([-2, 0, 2].map(x => isInk(colorAt(view, x, 0)))).toEqual([true, false, true])
})

test('100,000 are one draw call, with no buffer and no upload', async () => {
  const view = await showEmitter({ rate: 100_000, prewarm: true, size: 0.01, spread: 3 })
  const uploads = ['bufferData', 'bufferSubData', 'texSubImage2D'].map(name =>
    vi.spyOn(WebGL2RenderingContext.prototype, name),
  )
  const draws = gl.drawCalls
  await frame(2)
  expect([gl.drawCalls - draws, gl.live().Buffer, uploads.flatMap(spy => spy.mock.calls).length]).toEqual([2, 0, 0])
  expectNear([view.refs.three.renderer.info.render.points], [100_000], 1)
  for (const spy of uploads) spy.mockRestore()
})

test('shows a map upright, refuses bad options, and outlives its context', async () => {
  const map = Object.assign(new DataTexture(new Uint8Array([0, 255, 0, 255, 255, 0, 0, 255]), 1, 2), {
    needsUpdate: true,
  })
  const view = await showEmitter({ map, size: 4, prewarm: true, paused: true })
  const good = view.state.options
  for (const bad of [{ life: [2, 1] }, { shape: 'cone' }, { rate: 1e9 }, { color: [] }]) {
    await view.set({ options: { ...good, ...bad } })
    expect(view.takeErrors()).toMatchObject([
      { code: 'invalid-prop', message: expect.stringContaining(Object.keys(bad)[0]) },
    ])
  }
  await loseAndRestore(view.refs.three.renderer.getContext())
  await frame()
  expect([colorAt(view, 0, 1), colorAt(view, 0, -1)]).toEqual([RED, GREEN])
})

test('neither particles nor a fullscreen shader come between the pointer and a mesh, or add to its bounds', async () => {
  const onClick = vi.fn()
  const view = await showScene(
    `<FullscreenShader overlay fragment-shader="void main() { gl_FragColor = vec4(0.5); }" />
    <ThreeGroup ref="group" @click="onClick">${square()}<Particles :position-z="2" prewarm paused :size="1" /><BoxHelper /></ThreeGroup>`,
    { state: { onClick } },
  )
  await commands.mouse('click', 32, 32)
  await until(() => onClick.mock.calls.length)
  expect(onClick.mock.calls[0][0].intersections.map(({ object }) => object.geometry.type)).toEqual(
    expect.not.arrayContaining(['BufferGeometry']),
  )
  expect(new Box3().setFromObject(view.refs.group.object).max.z).toBe(0)
})

test('frees what it made', () => expectFreed('<Particles prewarm />'))
