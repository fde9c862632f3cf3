import { afterEach, beforeEach, expect } from 'vitest'
import { assetCache, createManualTimeSource, scheduler } from '../../src/sharedExports'
import { nextTick, shallowReactive } from 'vue'
import { gl } from './gl'
import { mountTemplate } from './mountTemplate'
import { picture } from './pixels'

let clock
let mounted = []

/** Lets Vue catch up, then runs frames of the test's clock if the loop wants them. */
export async function frame(count = 1, seconds = 1 / 60) {
  await nextTick()
  await clock.step(seconds, count)
}

/** Waits for the browser's own next frame, after which resize and intersection observers have reported. */
export async function layout() {
  await nextTick()
  for (let i = 0; i < 2; i++) await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)))
}

/** Runs frames until the loop sleeps. Returns how many it took. */
export async function settle(limit = 600) {
  let frames = 0
  await nextTick()
  for (; scheduler.isRunning && frames < limit; frames++) await frame()
  expect(scheduler.isRunning, 'the loop falls asleep').toBe(false)
  return frames
}

/** Runs frames until something is true, as while an asset loads. */
export const until = check => expect.poll(() => frame().then(check)).toBeTruthy()

beforeEach(() => {
  scheduler.setTimeSource((clock = createManualTimeSource()))
  gl.keepsPictures = gl.isAvailable = true
})

afterEach(async () => {
  const views = mounted
  mounted = []
  for (const view of views) view.unmount()
  await nextTick()
  assetCache.clear()
  scrollTo(0, 0)
  expect(
    views.flatMap(view => view.errors),
    'errors that the test did not take',
  ).toEqual([])
  expect(
    views.flatMap(view => view.warnings),
    'Vue warnings',
  ).toEqual([])
  expect(scheduler.isRunning, 'the loop sleeps after unmount').toBe(false)
  await expect.poll(() => gl.contexts, { message: 'contexts after unmount', timeout: 3000 }).toBe(0)
})

/**
 * Makes a `show` for a set of components. `show` mounts a template in a box of 64 × 64 at the page's top left, and
 * draws its first frame. The template sees `state`, and what `setup` returns. Errors that reach Vue fail the test
 * unless it takes them.
 */
export function createShow(library) {
  const registered = Object.fromEntries(
    Object.entries(library).filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === 'object'),
  )
  return async function show(template, { state = {}, setup, components, style = 'width: 64px; height: 64px' } = {}) {
    const box = document.body.appendChild(document.createElement('div'))
    document.body.style.margin = '0'
    const reactiveState = shallowReactive(state)
    const errors = []
    const warnings = []
    const wrapper = mountTemplate(template, {
      box,
      state: reactiveState,
      setup() {
        box.firstElementChild.style.cssText = style
        return setup?.(reactiveState)
      },
      components: { ...registered, ...components },
      config: { errorHandler: error => void errors.push(error), warnHandler: message => void warnings.push(message) },
    })
    let isMounted = true
    const view = {
      state: reactiveState,
      refs: wrapper.refs,
      parent: box.firstElementChild,
      errors,
      warnings,
      canvas: (index = 0) => box.querySelectorAll('canvas')[index],
      picture: index => picture(view.canvas(index)),
      pixel: (x, y) => view.picture().at(x, y),
      takeErrors: () => errors.splice(0),
      async set(changes) {
        Object.assign(reactiveState, changes)
        await frame()
      },
      unmount() {
        if (isMounted) wrapper.unmount()
        isMounted = false
        box.remove()
      },
    }
    mounted.push(view)
    await frame()
    return view
  }
}
