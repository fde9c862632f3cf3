import { afterEach, beforeEach, expect } from 'vitest'
import { commands } from 'vitest/browser'
import { createApp, shallowReactive } from 'vue'
import * as three from 'vue-diorama'
import * as interop from 'vue-diorama/interop'
import * as pixi from 'vue-diorama/pixi'
import { frame } from '../../support/harness'

const library = Object.entries({ ...three, ...pixi, ...interop }).filter(
  ([name, value]) => /^[A-Z]/.test(name) && typeof value === 'object',
)
const mounted = new Set()
const problems = []

for (const level of ['warn', 'error']) {
  const original = console[level]
  console[level] = (...args) => {
    // The template compiler says this of every template that is compiled in the browser.
    if (String(args[0]).includes('decodeEntities')) return
    problems.push(String(args[0]))
    original(...args)
  }
}

/**
 * Errors and warnings since the last call: Vue's, the engines' and the browser's. The loss that gives a context back is
 * none.
 */
export async function takeProblems() {
  return [
    ...problems.splice(0),
    ...[...new Set(await commands.takeWebGLWarnings())].filter(
      text => !/CONTEXT_LOST_WEBGL: loseContext|GPU stall due to ReadPixels/.test(text),
    ),
  ]
}

beforeEach(async () => void (await takeProblems()))
afterEach(async () => {
  for (const app of mounted) app.unmount()
  expect(await takeProblems()).toEqual([])
})

/**
 * Mounts a template that may use every component. It is a plain app, as test-utils keeps the payload of every event.
 */
export function mountApp(template, state = {}, components = {}) {
  const element = document.body.appendChild(document.createElement('div'))
  document.body.style.margin = '0'
  const data = shallowReactive(state)
  const app = createApp({ data: () => data, template })
  for (const [name, component] of [...library, ...Object.entries(components)]) app.component(name, component)
  app.config.errorHandler = error => void problems.push(error.stack ?? String(error))
  const root = app.mount(element)
  const view = {
    element,
    state: data,
    get refs() {
      return root.$refs
    },
    async set(changes) {
      Object.assign(data, changes)
      await frame()
    },
    unmount() {
      if (mounted.delete(view)) app.unmount()
      element.remove()
    },
  }
  mounted.add(view)
  return view
}
