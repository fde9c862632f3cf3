// Builds the library: one module for each source file, so that bundlers drop what an app does not import.
// The tests share its `resolve`.
import vue from '@vitejs/plugin-vue'
import { isAbsolute } from 'node:path'
import { defineConfig, type Plugin } from 'vite'
import { sourceAlias } from './scripts/sourceAlias.mjs'

const ENTRIES = ['index', 'pixi', 'interop', 'actions', 'testing', 'nuxt/index', 'nuxt/skipPreloading']

/** As a dependency, its peer would make npm install three into apps that use only Pixi. */
const BUNDLED = 'three-mesh-bvh'

/**
 * Leaves `new URL('three/…', import.meta.url)` as it is written, so that the app's bundler takes the file from the
 * app's three. Vite would inline the file of our three.
 */
const keepPeerFileUrls: Plugin = {
  name: 'keep-peer-file-urls',
  enforce: 'pre',
  transform: code => code.replace(/(new URL\(\s*'three\/[^']+',\s*)import\.meta\.url/g, '$1__IMPORT_META_URL__'),
  renderChunk: code => code.replaceAll('__IMPORT_META_URL__', 'import.meta.url'),
}

function isExternal(id: string): boolean {
  return !id.startsWith(BUNDLED) && !id.startsWith('.') && !id.startsWith('\0') && !isAbsolute(id)
}

export default defineConfig({
  root: import.meta.dirname,
  plugins: [vue(), keepPeerFileUrls],
  resolve: { alias: sourceAlias },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: ENTRIES.map(name => `src/${name}.ts`), formats: ['es'] },
    rolldownOptions: {
      external: isExternal,
      output: {
        preserveModules: true,
        preserveModulesRoot: import.meta.dirname,
        entryFileNames: ({ name }) => `${name.replace(/^.*node_modules\//, 'vendor/')}.js`,
      },
    },
  },
})
