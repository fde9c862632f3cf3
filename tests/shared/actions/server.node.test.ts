import { expect, test, vi } from 'vitest'
import { createSSRApp, h, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { moveTo, spawn, tintTo, useActions } from 'vue-diorama/actions'
import { scheduler } from '../../../src/sharedExports'

vi.mock('three', () => {
  throw new Error('three was imported')
})
vi.mock('pixi.js', () => {
  throw new Error('Pixi was imported')
})

test('with neither engine, a server renders the state before the action and does not wait for it', async () => {
  const html = await renderToString(
    createSSRApp({
      async setup() {
        const state = reactive({ x: 1, color: 'red' })
        const { isCancelled } = await useActions().run(state, spawn(moveTo({ x: 2 }, 1), tintTo('orange', 1)))
        return () => h('p', `${state.x} ${isCancelled}`)
      },
    }),
  )
  expect([html, scheduler.isRunning]).toEqual(['<p>1 true</p>', false])
})
