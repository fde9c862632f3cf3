import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { connect } from 'node:net'
import { pipeline } from 'node:stream'
import { text } from 'node:stream/consumers'

/** The script is a file of the page's own origin, so that a Content Security Policy lets it run. */
const SCRIPT_PATH = '/__first-script.js'
const isLocal = url => URL.canParse(url) && new URL(url).hostname === '127.0.0.1'

/** An HTTP proxy that puts a script first in every page. It serves 127.0.0.1, and hangs up on any other request. */
export async function startScriptProxy(script) {
  async function addScript(answer, response) {
    const html = (await text(answer)).replace(/^(\s*<!doctype[^>]*>)?/i, `$&<script src="${SCRIPT_PATH}"></script>`)
    delete answer.headers['content-length']
    response.writeHead(answer.statusCode, answer.headers).end(html)
  }

  const server = createServer((request, response) => {
    const { url, method, headers } = request
    const hangUp = () => response.destroy()
    if (!isLocal(url)) return hangUp()
    if (url.endsWith(SCRIPT_PATH)) return response.setHeader('content-type', 'text/javascript').end(script)
    const isPage = headers.accept?.startsWith('text/html')
    if (isPage) delete headers['accept-encoding']
    const upstream = forward(url, { method, headers, agent: false }, answer => {
      if (isPage && answer.headers['content-type']?.startsWith('text/html')) addScript(answer, response).catch(hangUp)
      else pipeline(answer, response.writeHead(answer.statusCode, answer.headers), () => {})
    })
    response.on('close', () => upstream.destroy())
    request.pipe(upstream).on('error', hangUp)
  })

  // A WebSocket, such as a dev server's, asks for a tunnel.
  server.on('connect', (request, socket) => {
    const url = `http://${request.url}`
    if (!isLocal(url)) return socket.destroy()
    const upstream = connect(new URL(url).port, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'))
    pipeline(socket, upstream, socket, () => {})
  })

  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { port: server.address().port, close: () => server.close().closeAllConnections() }
}
