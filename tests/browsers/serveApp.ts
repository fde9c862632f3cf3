import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'

const configFile = join(import.meta.dirname, '../../playground/vite.config.mjs')

/** Builds the app in a folder against the library's source, and serves it on 127.0.0.1. Vue's warnings stay in. */
export async function serveApp(root, plugins = []) {
  const outDir = await mkdtemp(join(tmpdir(), 'diorama-app-'))
  const config = { root, configFile, logLevel: 'error', build: { outDir, reportCompressedSize: false } }
  await build({ ...config, plugins })
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close()
      await rm(outDir, { recursive: true })
    },
  }
}
