import { expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { scheduler } from 'vue-diorama/pixi'
import { BLUE } from '../../support/pixels'
import { box, frame, pointer, show, showScene } from '../../support/pixi'

test.each(['own', 'shared'])(
  'a click on the %s surface goes to the right canvas and object, and bubbles',
  async context => {
    const log = []
    const view = await show(
      `<PixiCanvas v-for="i in 2" :key="i" context="${context}" :dpr="1.5" :height="64" @pointer-missed="log.push('missed')">
    <PixiContainer @click.capture="log.push('capture')" @click.once="log.push('once')">${box('red', '@click="log.push([i, $event.global.x, $event.global.y].map(Math.round))"')}</PixiContainer>
  </PixiCanvas>`,
      { canvases: 2, state: { log } },
    )
    for (const [x, y] of [
      [10, 84],
      [20, 10],
      [50, 50],
    ])
      await commands.mouse('click', x, y)
    expect(view.state.log).toEqual(['capture', [2, 10, 20], 'once', 'capture', [1, 20, 10], 'once', 'missed'])
  },
)

test('hovering sets the cursor, and draws only if a listener changed something', async () => {
  const view = await showScene(box('red', 'cursor="pointer" @pointerleave="$event.currentTarget.tint = \'blue\'"'))
  await commands.mouse('move', 10, 10)
  expect([view.canvas().style.cursor, scheduler.isRunning]).toEqual(['pointer', false])
  await commands.mouse('move', 200, 200)
  await frame()
  expect([view.canvas().style.cursor, view.pixel(0, 0)]).toEqual(['', BLUE])
})

test('a press is followed beyond the canvas, and a finger taps', async () => {
  const [moved, released, tapped] = [vi.fn(), vi.fn(), vi.fn()]
  await showScene(
    box('red', '@globalpointermove="moved(Math.round($event.global.x))" @pointerupoutside="released" @tap="tapped"'),
    { state: { moved, released, tapped } },
  )
  for (const [action, x] of [
    ['move', 10],
    ['down', 10],
    ['move', 200],
    ['up', 200],
  ])
    await commands.mouse(action, x, 10)
  expect([moved.mock.lastCall, released.mock.calls.length]).toEqual([[200], 1])
  await commands.touch('touchStart', [[10, 10]])
  await commands.touch('touchEnd', [])
  await expect.poll(() => tapped.mock.calls.length).toBe(1)
})

test('listeners come and go with their props, and what they throw reaches Vue', async () => {
  const under = vi.fn()
  const view = await showScene(box('red', '@pointerdown="under"') + box('blue', 'v-on="over"'), {
    state: {
      under,
      over: {
        pointerdown: () => {
          throw new Error('oops')
        },
      },
    },
  })
  const press = () => ['pointerdown', 'pointerup'].forEach(type => pointer(view.canvas(), type, 10, 10))
  press()
  expect([view.takeErrors()[0].message, under.mock.calls.length]).toEqual(['oops', 0])
  await view.set({ over: {} })
  press()
  expect(under).toHaveBeenCalledOnce()
})

test('a dynamic object that moves under a resting pointer is entered', async () => {
  const entered = vi.fn()
  const view = await showScene(box('red', ':x event-mode="dynamic" @pointerenter="entered"'), {
    state: { x: 0, entered },
  })
  pointer(view.canvas(), 'pointermove', 50, 10)
  expect(entered).not.toHaveBeenCalled()
  await view.set({ x: 32 })
  expect(entered).toHaveBeenCalledOnce()
})
