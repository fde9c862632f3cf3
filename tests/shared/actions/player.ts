import { afterEach, beforeEach, expect } from 'vitest'
import { effectScope } from 'vue'
import { useActions } from 'vue-diorama/actions'
import { createManualTimeSource, scheduler } from '../../../src/sharedExports'

let clock
let scope
let actions

export const run = (...args) => actions.run(...args)
export const cancelAll = (...args) => actions.cancelAll(...args)
export const closeScope = () => scope.stop()
/** Runs `frames` frames of `seconds` each. */
export const step = (seconds, frames = 1) => clock.step(seconds, frames)

beforeEach(() => {
  scheduler.setTimeSource((clock = createManualTimeSource()))
  scheduler.maxDelta = 100
  actions = (scope = effectScope()).run(useActions)
})

afterEach(() => {
  scope.stop()
  expect(scheduler.isRunning, 'the loop sleeps').toBe(false)
})
