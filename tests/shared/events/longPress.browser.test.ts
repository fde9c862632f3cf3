import { afterEach, describe, expect, test, vi } from 'vitest'
import * as three from 'vue-diorama'
import * as interop from 'vue-diorama/interop'
import * as pixi from 'vue-diorama/pixi'
import { createShow, until } from '../../support/harness'
import { box, pointer, white } from '../../support/pixi'
import { RED } from '../../support/pixels'
import { square } from '../../support/three'

const show = createShow({ ...three, ...pixi, ...interop })
const MENU = '@contextmenu.prevent="log.push(`menu`)"'
const sprite = menu => box('red', `:scale="2" @pointertap="log.push('click')" ${menu}`)

const SCENES = {
  'a three object': menu => `<ThreeCanvas>${square('red', `@click="log.push('click')" ${menu}`)}</ThreeCanvas>`,
  'a Pixi object': menu => `<PixiCanvas>${sprite(menu)}</PixiCanvas>`,
  'a Pixi object over a three scene': menu => `<ThreeCanvas><PixiLayer>${sprite(menu)}</PixiLayer></ThreeCanvas>`,
  'a Pixi object on a mesh': menu => `<ThreeCanvas><ThreeMesh><ThreePlaneGeometry :args="[2, 2]" />
    <ThreeMeshBasicMaterial><PixiTexture :width="64" :height="64">${sprite(menu)}</PixiTexture></ThreeMeshBasicMaterial>
  </ThreeMesh></ThreeCanvas>`,
}

afterEach(() => vi.useRealTimers())

/** The events are scripted, because Chromium's own touches cannot be made to behave like those of iOS. */
async function showTouchable(template, options) {
  const log = []
  const view = await show(template, { state: { log, white }, ...options })
  const send = (type, init) =>
    pointer(view.canvas(), type, init?.x ?? 32, 32, {
      pointerType: 'touch',
      isPrimary: true,
      ...init,
    })
  function lift() {
    send('pointerup')
    send('click')
  }
  // The code for pointer events loads on first use.
  await until(() => {
    if (!view.canvas() || String(view.pixel(0.5, 0.5)) !== String(RED)) return false
    send('pointerdown')
    lift()
    return log.length > 0
  })
  log.length = 0
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  return { view, log, send, lift, hold: (milliseconds = 500) => vi.advanceTimersByTime(milliseconds) }
}

describe.each(Object.keys(SCENES))('a long press on %s', name => {
  const scene = SCENES[name]

  test('is a contextmenu after half a second and no click, and the next tap is a click', async () => {
    const { log, send, lift, hold } = await showTouchable(scene(MENU))
    send('pointerdown')
    send('pointermove', { x: 36 })
    hold(499)
    expect(log).toEqual([])
    hold(1)
    lift()
    expect(log).toEqual(['menu'])
    send('pointerdown')
    lift()
    hold()
    expect(log).toEqual(['menu', 'click'])
  })

  test.each([400, 1000])('is one contextmenu where the browser sends its own after %i ms', async delay => {
    const { log, send, lift, hold } = await showTouchable(scene(MENU))
    send('pointerdown')
    hold(delay)
    const own = send('contextmenu')
    hold()
    lift()
    expect(log).toEqual(['menu'])
    expect(own.defaultPrevented, "the browser's menu stays shut").toBe(true)
  })

  test('ends with a move, a second finger or a cancel, and is not for the mouse', async () => {
    const { log, send, hold } = await showTouchable(scene(MENU))
    const second = { pointerId: 2, isPrimary: false }
    const interruptions = {
      move: () => send('pointermove', { x: 44 }),
      secondFinger: () => send('pointerdown', second),
      cancel: () => send('pointercancel'),
    }
    for (const [interruption, interrupt] of Object.entries(interruptions)) {
      send('pointerdown')
      interrupt()
      hold()
      expect(log, interruption).toEqual([])
      send('pointercancel')
      send('pointercancel', second)
    }
    send('pointerdown', { pointerType: 'mouse' })
    hold()
    expect(log).toEqual([])
  })

  test('stays a click without a listener', async () => {
    const { log, send, lift, hold } = await showTouchable(scene(''))
    send('pointerdown')
    hold()
    lift()
    expect(log).toEqual(['click'])
  })

  test('ends with the canvas', async () => {
    const { view, send, hold } = await showTouchable(scene(MENU))
    const onMenu = vi.fn()
    view.canvas().addEventListener('contextmenu', onMenu)
    send('pointerdown')
    view.unmount()
    hold()
    expect(onMenu).not.toHaveBeenCalled()
  })
})

test('a long press is a right click for useRaycaster and for @click.right', async () => {
  const Listener = {
    props: ['log'],
    setup: ({ log }) => void three.useRaycaster().onRightClick(() => log.push('hook')),
    render: () => null,
  }
  const listeners = '@click="log.push(`click`)" @click.right="log.push(`modifier`)"'
  const template = `<ThreeCanvas>${square('red', listeners)}<Listener :log /></ThreeCanvas>`
  const { log, send, lift, hold } = await showTouchable(template, { components: { Listener } })
  send('pointerdown')
  hold()
  lift()
  expect(log.sort()).toEqual(['hook', 'modifier'])
})
