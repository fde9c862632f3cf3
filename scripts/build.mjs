// Builds dist/: one module per source file, so that bundlers drop what an app does not import, and the declarations.
import vue from '@vitejs/plugin-vue'
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { build } from 'vite'
import { addHoverText } from './docs/addHoverText.mjs'
import { unlessBuilt } from './unlessBuilt.mjs'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')
/** As a dependency, its peer would make npm install three into apps that use only Pixi. */
const BUNDLED = 'three-mesh-bvh'

/**
 * Leaves `new URL('three/…', import.meta.url)` as it is written, so that the app's bundler takes the file from the
 * app's three. Vite would inline the file of our three.
 */
const keepPeerFileUrls = {
  name: 'keep-peer-file-urls',
  enforce: 'pre',
  transform: code => code.replace(/(new URL\('three\/[^']+', )import\.meta\.url/g, '$1__IMPORT_META_URL__'),
  renderChunk: code => code.replaceAll('__IMPORT_META_URL__', 'import.meta.url'),
}

await unlessBuilt(async () => {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [vue(), keepPeerFileUrls],
    build: {
      target: 'es2022',
      minify: false,
      lib: { entry: ['index', 'pixi', 'interop', 'actions', 'testing', 'nuxt/index', 'nuxt/skipPreloading'].map(name => `src/${name}.ts`), formats: ['es'] },
      rolldownOptions: {
        external: id => !id.startsWith(BUNDLED) && !id.startsWith('.') && !id.startsWith('\0') && !isAbsolute(id),
        output: { preserveModules: true, preserveModulesRoot: root, entryFileNames: ({ name }) => `${name.replace(/^.*node_modules\//, 'vendor/')}.js` },
      },
    },
  })

  copyFileSync(join(root, 'node_modules', BUNDLED, 'LICENSE'), join(dist, 'vendor', BUNDLED, 'LICENSE'))
  execFileSync(process.execPath, ['node_modules/vue-tsc/bin/vue-tsc.js', '-p', 'tsconfig.build.json'], { cwd: root, stdio: ['ignore', 2, 2] })

  addHoverText(dist)

  // Node-style type resolution needs file extensions, which the source leaves to the bundler.
  for (const name of readdirSync(dist, { recursive: true }).filter(name => name.endsWith('.d.ts'))) {
    const file = join(dist, name)
    const complete = path => existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(from |import\()(['"])(\.[^'"]*)\2/g, (_, lead, quote, path) => lead + quote + complete(path) + quote))
  }
})
