import { once } from 'node:events'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import { buildPage } from './buildPage.mjs'

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
}
const HTML =
  '<!doctype html><link rel="icon" href="data:,"><body style="margin:0;background:#000"><div id="app" style="height:100vh"></div>'
// Cross-origin isolation sharpens performance.now() from 100 µs to 5 µs.
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cache-control': 'no-store',
}

/** Serves an empty document, built pages and the cases' files from memory, and logs what is asked for. */
export async function startSite({ source }) {
  const files = new Map([['/index.html', { body: HTML, modules: [] }]])
  const pages = new Map()
  const requests = []
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0]
    const file = files.get(path)
    if (!file) return response.writeHead(404).end()
    requests.push({ path, ...file })
    response
      .writeHead(200, {
        ...HEADERS,
        'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
        'content-length': Buffer.byteLength(file.body),
      })
      .end(file.body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    url: `http://127.0.0.1:${server.address().port}/index.html`,
    requests,
    addFile: (path, body) => files.set(path, { body, modules: [] }),
    /** Builds a page once, and returns the path of its entry. */
    async addPage(file, { customElements, peers = [] }) {
      const key = [file, ...peers].join()
      if (pages.has(key)) return pages.get(key)
      const base = `/pages/${pages.size}/`
      for (const part of await buildPage(file, { base, source, customElements, peers })) {
        const modules = Object.entries(part.modules ?? {})
          .filter(([, module]) => module.renderedLength)
          .map(([id]) => id)
        files.set(base + part.fileName, { body: part.code ?? part.source, modules })
      }
      pages.set(key, `${base}page.js`)
      return pages.get(key)
    },
    close: () => server.close(),
  }
}
