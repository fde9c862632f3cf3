import { mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, onTestFinished, vi } from 'vitest'
import { Diorama } from 'vue-diorama'
import * as interop from 'vue-diorama/interop'
import * as pixi from 'vue-diorama/pixi'
import { mountScene, type MountSceneOptions } from 'vue-diorama/testing'

/** The playground's examples by name. Between them they use every component. */
export const examples = Object.entries(
  import.meta.glob('../../../playground/examples/*/*.vue', { import: 'default' }),
).map(([path, load]) => ({ name: /(\w+)\.vue$/.exec(path)![1]!, load }))

/** Call it before the console is watched. Some examples import Pixi, which in 8.16 asks jsdom for a context. */
export const importExamples = () => Promise.all(examples.map(({ load }) => load()))

/** Fails each test of the file that prints something or makes a request. */
export function forbidNoiseAndRequests() {
  let seen: string[]
  const record =
    (what: string) =>
    (...args: unknown[]) => {
      // Vue says this once, whoever uses Suspense.
      if (!String(args[0]).startsWith('<Suspense> is an experimental')) seen.push(`${what}: ${args.join(' ')}`)
    }
  const onWarning = record('Node')
  beforeEach(() => {
    seen = []
    for (const method of ['log', 'info', 'warn', 'error'] as const) {
      vi.spyOn(console, method).mockImplementation(record(method))
    }
    // jsdom prints "not implemented" through a console of its own.
    globalThis.jsdom?.virtualConsole.removeAllListeners('jsdomError').on('jsdomError', record('jsdom'))
    process.on('warning', onWarning)
    vi.spyOn(XMLHttpRequest.prototype, 'open').mockImplementation(record('request'))
    vi.stubGlobal('fetch', async (input: unknown) => {
      record('request')(input)
      throw new TypeError('No network')
    })
  })
  afterEach(() => {
    process.off('warning', onWarning)
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    expect(seen).toEqual([])
  })
}

/** Mounts a template, with every component registered, and unmounts it after the test. */
export async function mountTemplate(template: string, setup: object = {}, options: MountSceneOptions = {}) {
  const component = { template, setup: typeof setup === 'function' ? setup : () => setup }
  const global = { plugins: [[Diorama, { entries: [pixi, interop] }]] }
  const view = await mountScene(component, { mount: host => mount(host, { global }), ...options })
  onTestFinished(view.unmount)
  return view
}
