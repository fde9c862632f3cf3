import { setTimeout as sleep } from 'node:timers/promises'
import { findProgram } from '../../../scripts/browser.mjs'
import { occupyPort, openDesktop } from './desktop.ts'
import { startScriptProxy } from './scriptProxy.ts'

/** Runs in a page before its scripts. WebKit's driver has no access to the console, so the page keeps a list. */
function recordProblems() {
  // The list is in storage so that it outlives a reload.
  const record = problem => {
    sessionStorage.problems = `${sessionStorage.problems ?? ''}${problem}\0`
  }
  for (const [method, label] of [
    ['error', 'error'],
    ['warn', 'warning'],
  ]) {
    const log = console[method]
    console[method] = (...parts) => {
      record(`${label}: ${parts.map(String).join(' ')}`)
      log(...parts)
    }
  }
  addEventListener('error', event => record(`uncaught: ${event.message}`))
  addEventListener('unhandledrejection', event => record(`uncaught: ${event.reason}`))
}

/** Runs in a page. Empties the list. */
function takeProblems() {
  if (location.protocol !== 'http:') return []
  const problems = sessionStorage.problems?.split('\0').slice(0, -1) ?? []
  sessionStorage.removeItem('problems')
  return problems
}

/** Runs in a page. A picture takes some frames to get from the page's process through the browser's to the screen. */
async function untilPainted() {
  const requestFrame = window.requestRealFrame ?? requestAnimationFrame
  for (let frame = 0; frame < 4; frame++) await new Promise(resolve => requestFrame(resolve))
}

/** Calls `attempt` until it succeeds, for up to a minute. */
async function retry(attempt) {
  const deadline = Date.now() + 60_000
  while (Date.now() < deadline) {
    try {
      return await attempt()
    } catch {
      await sleep(50)
    }
  }
  return attempt()
}

/** Drives WebKitGTK's MiniBrowser through classic WebDriver. */
export async function launchWebkit({ viewport, report, onClose }) {
  const program = findProgram('webkit')
  const { start, capture } = await openDesktop({ viewport, onClose })
  const proxy = await startScriptProxy(`(${recordProblems})()`)
  onClose(proxy.close)
  // The driver cannot pick a free port itself.
  const { port, release } = await occupyPort()
  await release()
  start([program, '--host=127.0.0.1', `--port=${port}`])

  async function request(path, body) {
    const options = body && { method: 'POST', body: JSON.stringify(body) }
    const response = await fetch(`http://127.0.0.1:${port}${path}`, options)
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }

  await retry(() => request('/status'))
  const { sessionId } = await request('/session', {
    capabilities: {
      alwaysMatch: {
        timeouts: { script: 120_000, pageLoad: 120_000 },
        proxy: { proxyType: 'manual', httpProxy: `127.0.0.1:${proxy.port}`, sslProxy: `127.0.0.1:${proxy.port}` },
      },
    },
  })
  const send = (path, body) => request(`/session/${sessionId}${path}`, body)
  const evaluate = expression => send('/execute/sync', { script: `return ${expression}`, args: [] })

  // WebDriver sizes the window, of which the browser's bars take a part.
  await retry(async () => {
    const [width, height] = await evaluate('[innerWidth, innerHeight]')
    if (width === viewport.width && height === viewport.height) return
    const outer = await send('/window/rect')
    await send('/window/rect', {
      width: outer.width + viewport.width - width,
      height: outer.height + viewport.height - height,
    })
    throw new Error(`WebKit's viewport stays at ${width} by ${height}. Its window cannot be very narrow.`)
  })

  /** Takes what is on the screen. The driver's own screenshot is painted anew, without the compositor. */
  async function screenshot() {
    await evaluate(`(${untilPainted})()`)
    const { x, y, height } = await send('/window/rect')
    return capture({ x, y: y + height - viewport.height, ...viewport })
  }

  async function flush() {
    for (const problem of await evaluate(`(${takeProblems})()`)) report(problem)
  }

  return {
    async goto(url) {
      await flush()
      await send('/url', { url })
    },
    flush,
    evaluate,
    screenshot,
  }
}
