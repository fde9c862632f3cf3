import { expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { census, censusAtRest, totals } from './support/census'
import { mountApp, takeProblems } from './support/mountApp'
import { Remains } from './support/Remains'

const noop = () => {}
const openContext = () => document.createElement('canvas').getContext('webgl2')
const close = context => context.getExtension('WEBGL_lose_context')?.loseContext()

const observe = Observer => () => {
  const observer = new Observer(noop)
  observer.observe(document.body, { childList: true })
  return () => observer.disconnect()
}

test.each([
  [
    'a listener',
    'listeners',
    () => {
      addEventListener('resize', noop, true)
      // Without its capture flag, this removes nothing.
      removeEventListener('resize', noop)
      return () => removeEventListener('resize', noop, { capture: true })
    },
  ],
  [
    'a listener that runs once',
    'listeners',
    () => {
      document.addEventListener('ping', noop, { once: true })
      return () => document.dispatchEvent(new Event('ping'))
    },
  ],
  [
    'a listener with a signal',
    'listeners',
    () => {
      const aborter = new AbortController()
      document.addEventListener('ping', noop, { signal: aborter.signal })
      return () => aborter.abort()
    },
  ],
  ['a resize observer', 'observers', observe(ResizeObserver)],
  ['an intersection observer', 'observers', observe(IntersectionObserver)],
  ['a mutation observer', 'observers', observe(MutationObserver)],
  ['a worker', 'workers', () => Worker.prototype.terminate.bind(new Worker('data:text/javascript,'))],
  ['a timeout', 'timers', () => clearTimeout.bind(window, setTimeout(noop, 1e6))],
  ['an interval', 'timers', () => clearInterval.bind(window, setInterval(noop, 1))],
  [
    'a frame loop',
    'frames',
    () => {
      let id
      const tick = () => {
        id = requestAnimationFrame(tick)
      }
      tick()
      return () => cancelAnimationFrame(id)
    },
  ],
  ['a context', 'contexts', () => close.bind(null, openContext())],
])('%s counts until it is ended', async (_, counter, start) => {
  const before = await censusAtRest()
  const end = start()
  expect((await census())[counter]).not.toEqual(before[counter])
  end()
  expect(await census()).toEqual(before)
})

test('each kind of GL object counts until it is deleted', async () => {
  const context = openContext()
  const before = await census()
  for (const kind of ['Buffer', 'Texture', 'Program', 'Framebuffer', 'Renderbuffer', 'VertexArray']) {
    const object = context[`create${kind}`]()
    expect(await census()).toEqual({ ...before, [kind]: 1 })
    context[`delete${kind}`](object)
  }
  close(context)
})

test('what is kept shows in the remains and in the heap, until it is let go', async () => {
  const remains = new Remains()
  const before = await commands.measureHeap()
  const kept = [new Uint8Array(1e6), Array.from({ length: 125_000 }, Math.random)]
  remains.add(...kept)
  expect(await remains.count()).toEqual({ Uint8Array: 1, Array: 1 })
  expect((await commands.measureHeap()) - before).toBeGreaterThan(1.8e6)
  kept.length = 0
  await expect.poll(() => remains.count()).toEqual({})
})

test('a context too many, a misused one and an error in a component are problems', async () => {
  const contexts = Array.from({ length: 17 }, openContext)
  contexts[16].bindTexture(0, null)
  contexts.forEach(close)
  mountApp('<ThreeMesh />')
  const found = []
  await expect
    .poll(async () => found.push(...(await takeProblems())) && found.join())
    .toMatch(/^(?=.*Too many active WebGL contexts)(?=.*INVALID_ENUM)(?=.*not inside a canvas)/s)
  expect(totals.mostContexts).toBe(16)
})
