import { expect } from 'vitest'
import { commands } from 'vitest/browser'
import { gl } from '../../support/gl'

/** Targets are held weakly, so that a listener on something that has been collected does not count. */
const listeners = new Set()
const listenersOf = new WeakMap()
const observers = new Map()
const workers = new Set()
const timers = new Set()
const frames = new Set()
let isCounting = true

/** Figures that only rise. A test may set them back. */
export const totals = { frameRequests: 0, workers: 0, mostContexts: 0 }

function wrap(target, name, wrapper) {
  const original = target[name]
  target[name] = function (...args) {
    return wrapper.call(this, (...given) => original.apply(this, given), ...args)
  }
}

const keyOf = (type, options) => `${type} ${!!(typeof options === 'object' ? options?.capture : options)}`

function add(original, type, listener, options) {
  original(type, listener, options)
  if (!isCounting || !listener || options?.signal?.aborted) return
  const target = this ?? window
  if (!listenersOf.has(target)) listenersOf.set(target, new Map())
  const byKey = listenersOf.get(target)
  const key = keyOf(type, options)
  if (!byKey.has(key)) byKey.set(key, new Map())
  if (byKey.get(key).has(listener)) return
  const entry = { name: `${target.constructor.name} ${type}`, target: new WeakRef(target) }
  const end = () => target.removeEventListener(type, listener, options)
  byKey.get(key).set(listener, { entry, end })
  listeners.add(entry)
  uncounted(() => {
    if (options?.once) original(type, end, options)
    options?.signal?.addEventListener('abort', end)
  })
}

function remove(original, type, listener, options) {
  original(type, listener, options)
  const entries = listenersOf.get(this ?? window)?.get(keyOf(type, options))
  if (!entries?.has(listener)) return
  const { entry, end } = entries.get(listener)
  original(type, end, options)
  listeners.delete(entry)
  entries.delete(listener)
}

// Vitest gives the window methods of its own, which do not pass through the prototype's.
for (const target of [EventTarget.prototype, window]) {
  wrap(target, 'addEventListener', add)
  wrap(target, 'removeEventListener', remove)
}

function uncounted(work) {
  isCounting = false
  try {
    return work()
  } finally {
    isCounting = true
  }
}

// The count of GL objects puts a listener of its own on each canvas.
wrap(HTMLCanvasElement.prototype, 'getContext', (original, type, options) => {
  const context = uncounted(() => original(type, options))
  if (type.startsWith('webgl')) totals.mostContexts = Math.max(totals.mostContexts, gl.contexts)
  return context
})

for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
  wrap(prototype, 'observe', function (original, target, options) {
    original(target, options)
    observers.set(this, (observers.get(this) ?? new Set()).add(target))
  })
  wrap(prototype, 'disconnect', function (original) {
    original()
    observers.delete(this)
  })
  if (!prototype.unobserve) continue
  wrap(prototype, 'unobserve', function (original, target) {
    original(target)
    if (observers.get(this)?.delete(target) && !observers.get(this).size) observers.delete(this)
  })
}

globalThis.Worker = class extends Worker {
  constructor(...args) {
    super(...args)
    workers.add(this)
    totals.workers++
  }

  terminate() {
    super.terminate()
    workers.delete(this)
  }
}

for (const [start, stop, pending] of [
  ['setTimeout', 'clearTimeout', timers],
  ['setInterval', 'clearInterval', timers],
  ['requestAnimationFrame', 'cancelAnimationFrame', frames],
]) {
  wrap(globalThis, start, (original, callback, ...rest) => {
    const id = original(
      (...args) => {
        if (start !== 'setInterval') pending.delete(id)
        callback(...args)
      },
      ...rest,
    )
    pending.add(id)
    if (pending === frames) totals.frameRequests++
    return id
  })
  wrap(globalThis, stop, (original, id) => {
    pending.delete(id)
    original(id)
  })
}

/** Everything that is alive now and that the garbage collector alone does not free. */
export async function census() {
  await commands.collectGarbage()
  const byName = {}
  for (const entry of listeners) {
    if (entry.target.deref()) byName[entry.name] = (byName[entry.name] ?? 0) + 1
    else listeners.delete(entry)
  }
  return {
    ...gl.live(),
    contexts: gl.contexts,
    listeners: byName,
    observers: observers.size,
    workers: workers.size,
    timers: timers.size,
    frames: frames.size,
  }
}

/** The census, once nothing is pending: decoders keep their workers for a second after a load. */
export async function censusAtRest() {
  await expect
    .poll(() => ({ workers: workers.size, timers: timers.size, frames: frames.size }))
    .toEqual({ workers: 0, timers: 0, frames: 0 })
  return census()
}
