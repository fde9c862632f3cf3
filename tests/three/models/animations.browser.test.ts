import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { scheduler, useAnimations, useGLTF } from 'vue-diorama'
import { riggedSquare, twoBoxes } from '../../support/models'
import { CLEAR, RED } from '../../support/pixels'
import { frame, settle, showScene, until } from '../../support/three'

const [pair, rigged] = await Promise.all([twoBoxes(), riggedSquare()])

async function animate(source, options, early = () => {}) {
  let gltf, player
  const view = await showScene('<ThreePrimitive :object="model" />', {
    setup() {
      gltf = useGLTF(source)
      early((player = useAnimations(gltf.model, gltf.animations, options)))
      return { model: gltf.model }
    },
  })
  await gltf
  await frame(1, 0)
  return { view, player, height: () => gltf.nodes.value.Left.position.y }
}

test('plays, pauses, seeks and stops, and the loop sleeps whenever nothing plays', async () => {
  const { view, player, height } = await animate(pair)
  expect([player.names.value, scheduler.isRunning]).toEqual([['Rise', 'Sink'], false])
  player.play('Rise')
  await frame(30)
  expect([height(), player.time.value, player.duration.value, player.current.value, player.isPlaying.value]).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(0.5),
    1,
    'Rise',
    true,
  ])
  player.pause()
  await settle(1)
  player.seek(0.99)
  await settle(1)
  expect([view.pixel(0.28, 0.28), view.pixel(0.28, 0.5), player.isPlaying.value]).toEqual([RED, CLEAR, false])
  player.play()
  await frame(1, 0.1)
  expect(height()).toBeCloseTo(0.09)
  player.stop()
  await settle(1)
  expect([height(), player.current.value]).toEqual([0, null])
})

test('skeletal and morph clips play, by index and together', async () => {
  const { view, player } = await animate(rigged, { loop: false, fade: 0 })
  const rest = view.picture().box()
  player.play(0)
  await settle()
  expect(view.picture().box().left - rest.left).toBeCloseTo(rest.width, -0.7)
  player.play(['Walk', 'Swell'])
  await settle()
  expect([view.picture().box().width / rest.width, view.pixel(0.72, 0.5)]).toEqual([expect.closeTo(2, 0), RED])
})

test('a call that comes before the model counts, and a clip that ends says so once and holds its pose', async () => {
  const finished = vi.fn()
  const { height } = await animate(pair.slice(0), {}, player => {
    player.onFinished(finished)
    player.play('Sink', { loop: 2 })
  })
  expect(await settle()).toBeCloseTo(120, -0.5)
  expect([finished.mock.calls, height()]).toEqual([[['Sink']], -1])
})

test('speed scales time, runs backwards, and sleeps at zero', async () => {
  const speed = ref(-2)
  const { player, height } = await animate(pair, { clip: true, speed })
  await frame(6)
  expect(height()).toBeCloseTo(0.8)
  speed.value = 0
  await settle(1)
  player.speed.value = 1
  await frame(6)
  expect(height()).toBeCloseTo(0.9)
})

test('ping-pong turns round', async () => {
  const { height } = await animate(pair, { clip: 0, loop: 'pingpong' })
  await frame(75)
  expect(height()).toBeCloseTo(0.75)
})

test('a new clip cross-fades from the old one', async () => {
  const clip = ref('Rise')
  const { height } = await animate(pair, { clip, loop: false, fade: 1 })
  await settle()
  clip.value = 'Sink'
  await frame(30)
  expect(height()).toBeCloseTo(0.5 * 1 + 0.5 * -0.5)
  await settle()
  expect(height()).toBeCloseTo(-1)
})

test('seeking in a paused cross-fade shows the new clip alone', async () => {
  const { player, height } = await animate(pair, { clip: 'Rise', fade: 1 })
  await frame(15)
  player.play('Sink')
  player.pause()
  player.seek(0.4)
  expect(height()).toBeCloseTo(-0.4)
  player.play()
  await frame(6)
  expect(height()).toBeCloseTo(-0.5)
})

test('an unknown clip lists the known ones, and what played plays on', async () => {
  const { player } = await animate(pair, { clip: 'Rise' })
  player.play('Jump')
  expect([player.error.value.message, player.current.value, player.isPlaying.value]).toEqual([
    expect.stringContaining('"Rise", "Sink"'),
    'Rise',
    true,
  ])
})

test('an unknown clip ends no pause, and going on clears its error', async () => {
  const { player } = await animate(pair, { clip: 'Rise' })
  player.pause()
  player.play('Jump')
  expect([player.error.value.code, player.isPlaying.value]).toEqual(['unknown-name', false])
  player.play()
  expect([player.error.value, player.isPlaying.value]).toEqual([null, true])
})

test('<Model> takes a new source and a clip of that source together', async () => {
  const view = await showScene('<Model ref="model" :src :animation />', { state: { src: pair, animation: 'Rise' } })
  await until(() => view.refs.model.player.current.value === 'Rise')
  await view.set({ src: rigged.slice(0), animation: 'Walk' })
  await until(() => view.refs.model.player.current.value === 'Walk')
})
