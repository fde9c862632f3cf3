import vue from '@vitejs/plugin-vue'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { sourceAlias } from '../../scripts/sourceAlias.mjs'
import { swapPeers } from '../../scripts/swapPeers.mjs'

const root = join(import.meta.dirname, '../..')
const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const distAlias = Object.entries(exports)
  .filter(([, entry]) => entry.default)
  .map(([path, entry]) => ({ find: new RegExp(`^${name}${path.slice(1)}$`), replacement: join(root, entry.default) }))

/** A production build of one page by itself, in memory. Its entry is `page.js`. */
export async function buildPage(file, { base, source, customElements, peers }) {
  const { output } = await build({
    root,
    base,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    plugins: [vue({ template: { compilerOptions: { isCustomElement: tag => !!customElements?.test(tag) } } })],
    resolve: {
      alias: [...(source ? sourceAlias : distAlias), ...swapPeers(peers)],
      dedupe: ['vue', 'three', 'pixi.js', 'gsap'],
    },
    build: {
      write: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: file,
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: 'page.js' },
      },
    },
  })
  return output
}
