// Runs in the playground's page before the app. It stops the clock, so that an example reaches the same picture in
// every browser and on every machine, whether it moves or not.
import { useLoadingProgress } from 'vue-diorama'
import { hastenPrefiltering } from '../../scripts/hastenPrefiltering.mjs'

/** How many frames in a row must pass with nothing loading. One load often starts the next. */
const QUIET_FRAMES = 3
const STEPS = 4
const STEP_MILLISECONDS = 100

const { isLoading } = useLoadingProgress()
const requestRealFrame = requestAnimationFrame.bind(window)
const callbacks = new Map()
let lastId = 0
let now = 0
let pendingImports = 0

/** Runs the page's frame callbacks in a real frame, and resolves once the browser has painted it. */
function runFrame() {
  return new Promise(resolve =>
    requestRealFrame(() => {
      for (const [id, callback] of [...callbacks]) if (callbacks.delete(id)) callback(now)
      setTimeout(resolve)
    }),
  )
}

async function runUntilLoaded() {
  const deadline = Date.now() + 90_000
  for (let quiet = 0; quiet < QUIET_FRAMES; quiet++) {
    await runFrame()
    // Frames would only take processor time from the load.
    while (isLoading.value || pendingImports) {
      if (Date.now() > deadline) throw new Error('The example is still loading after 90 s.')
      await new Promise(resolve => setTimeout(resolve, 20))
      quiet = -1
    }
  }
}

/** Follows the link to an example, lets it load, and plays its first moments. */
async function showExample(id) {
  const link = document.querySelector(`nav a[href="#${id}"]`)
  link.click()
  while (!link.hasAttribute('aria-current')) await new Promise(resolve => setTimeout(resolve, 20))
  await runUntilLoaded()
  for (let step = 0; step < STEPS; step++) {
    now += STEP_MILLISECONDS
    await runFrame()
  }
}

/** The build calls this in place of `import()`. */
function trackImport(load) {
  pendingImports++
  return load().finally(() => pendingImports--)
}

export function direct() {
  hastenPrefiltering()
  performance.now = () => now
  Object.assign(window, {
    showExample,
    trackImport,
    requestRealFrame,
    setInterval: () => 0,
    cancelAnimationFrame: id => callbacks.delete(id),
    requestAnimationFrame(callback) {
      callbacks.set(++lastId, callback)
      return lastId
    },
  })
}
