import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { WebSocket } from 'ws'
import { findProgram } from '../../../scripts/browser.mjs'
import { occupyPort, openDesktop } from './desktop.ts'

const preferences = proxyPort => ({
  'webgl.force-enabled': true,
  'layout.css.devPixelsPerPx': '1',
  // Firefox's own services stay off.
  'app.normandy.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.startup.page': 0,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  // Whatever is left finds no name server and no way round the proxy, which Firefox never uses for 127.0.0.1.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': proxyPort,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': proxyPort,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
})

/** Resolves to a function that sends a WebDriver BiDi command. */
async function connect(url, onEvent) {
  const socket = new WebSocket(url)
  const pending = new Map()
  let lastId = 0
  socket.on('message', data => {
    const { type, id, result, error, message, params } = JSON.parse(data)
    if (type === 'event') return onEvent(params)
    if (error) pending.get(id).reject(new Error(`Firefox: ${error}: ${message}`))
    else pending.get(id).resolve(result)
    pending.delete(id)
  })
  socket.on('error', error => pending.forEach(({ reject }) => reject(error)))
  socket.on('close', () => pending.forEach(({ reject }) => reject(new Error('Firefox has closed.'))))
  await once(socket, 'open')
  return (method, params) =>
    new Promise((resolve, reject) => {
      const id = ++lastId
      pending.set(id, { resolve, reject })
      socket.send(JSON.stringify({ id, method, params }), error => error && reject(error))
    })
}

/** Drives Firefox through WebDriver BiDi. */
export async function launchFirefox({ viewport, report, onClose }) {
  const program = findProgram('firefox')
  const { home, start } = await openDesktop({ viewport, onClose })
  const deadProxy = await occupyPort()
  onClose(deadProxy.release)
  const lines = Object.entries(preferences(deadProxy.port)).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  )
  await writeFile(join(home, 'user.js'), lines.join('\n'))
  const firefox = start([program, '--no-remote', '--profile', home, '--remote-debugging-port', '0', 'about:blank'], {
    MOZ_CRASHREPORTER_DISABLE: '1',
    MOZ_REMOTE_SETTINGS_DEVTOOLS: '1',
  })
  const [url] = await firefox.untilPrinted(/ws:\/\/127\.0\.0\.1:\d+/)

  const send = await connect(`${url}/session`, ({ type, level, text }) => {
    if (type === 'javascript' && level === 'error') report(`uncaught: ${text}`)
    else if (level === 'error') report(`error: ${text}`)
    else if (level === 'warn') report(`warning: ${text}`)
  })
  await send('session.new', { capabilities: {} })
  await send('session.subscribe', { events: ['log.entryAdded'] })
  const {
    contexts: [{ context }],
  } = await send('browsingContext.getTree', {})
  await send('browsingContext.setViewport', { context, viewport, devicePixelRatio: 1 })

  return {
    async goto(url) {
      await send('browsingContext.navigate', { context, url, wait: 'complete' })
    },
    async evaluate(expression) {
      const answer = await send('script.evaluate', { expression, target: { context }, awaitPromise: true })
      if (answer.exceptionDetails) throw new Error(`Firefox: ${answer.exceptionDetails.text}`)
      return answer.result.value
    },
    screenshot: async () => Buffer.from((await send('browsingContext.captureScreenshot', { context })).data, 'base64'),
  }
}
