import { createServer } from 'node:http'

/**
 * Serves at /faults/ whatever a test has PUT there, as badly as the PUT's `x-fault` JSON asks: `status`, `headers`,
 * `needs` (a request header), `silent`, `stallAfter` or `cutAfter` (bytes), `drip` (milliseconds between ten parts).
 * The same files are on a second origin, which /faults/origin names. /faults/log?prefix lists the requests.
 */
export function faultServer() {
  const files = new Map()
  const log = []
  const other = createServer(handle).unref()
  let listening

  async function otherOrigin() {
    await (listening ??= new Promise(resolve => other.listen(0, '127.0.0.1', resolve)))
    return `http://127.0.0.1:${other.address().port}`
  }

  async function send({ body, fault }, request, response) {
    if (fault.silent) return
    if (fault.needs && !request.headers[fault.needs]) return response.writeHead(401).end()
    response.writeHead(fault.status ?? 200, { 'content-length': body.length, ...fault.headers })
    if (fault.stallAfter) return response.write(body.subarray(0, fault.stallAfter))
    if (fault.cutAfter) return response.write(body.subarray(0, fault.cutAfter), () => response.socket.end())
    if (!fault.drip) return response.end(body)
    const part = Math.ceil(body.length / 10)
    for (let at = 0; at < body.length; at += part) {
      response.write(body.subarray(at, at + part))
      await new Promise(resolve => setTimeout(resolve, fault.drip))
    }
    response.end()
  }

  async function handle(request, response) {
    response.setHeader('cache-control', 'no-store')
    const [escaped, query = ''] = request.url.split('?')
    const path = decodeURIComponent(escaped)
    if (path === '/faults/origin') return response.end(await otherOrigin())
    if (path === '/faults/log') return response.end(JSON.stringify(log.filter(entry => entry.path.startsWith(query))))
    if (request.method === 'PUT') {
      const chunks = []
      for await (const chunk of request) chunks.push(chunk)
      files.set(path, { body: Buffer.concat(chunks), fault: JSON.parse(request.headers['x-fault'] ?? '{}') })
      return response.end()
    }
    const file = files.get(path)
    if (!file?.fault.noCors) {
      response.setHeader('access-control-allow-origin', request.headers.origin ?? '*')
      response.setHeader('access-control-allow-credentials', 'true')
      response.setHeader('access-control-allow-headers', request.headers['access-control-request-headers'] ?? '')
    }
    if (request.method === 'OPTIONS') return response.end()
    const entry = { path, headers: request.headers, isOpen: true }
    log.push(entry)
    response.on('close', () => {
      entry.isOpen = false
    })
    return file ? send(file, request, response) : response.writeHead(404).end()
  }

  return {
    name: 'fault-server',
    configureServer(server) {
      server.httpServer?.once('close', () => other.close().closeAllConnections())
      server.middlewares.use((request, response, next) =>
        request.url.startsWith('/faults/') ? handle(request, response) : next(),
      )
    },
  }
}
