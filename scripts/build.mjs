// Builds dist/: the modules, as vite.config.ts describes them, and their declarations.
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { build } from 'vite'
import { addHoverText } from './docs/addHoverText.mjs'
import { unlessBuilt } from './unlessBuilt.mjs'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')
/** The one package that vite.config.ts bundles. */
const BUNDLED = 'three-mesh-bvh'

await unlessBuilt(async () => {
  await build({ configFile: join(root, 'vite.config.ts'), logLevel: 'warn' })

  copyFileSync(join(root, 'node_modules', BUNDLED, 'LICENSE'), join(dist, 'vendor', BUNDLED, 'LICENSE'))
  execFileSync(process.execPath, ['node_modules/vue-tsc/bin/vue-tsc.js', '-p', 'tsconfig.build.json'], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  })

  addHoverText(dist)

  // Node-style type resolution needs file extensions, which the source leaves to the bundler.
  for (const name of readdirSync(dist, { recursive: true }).filter(name => name.endsWith('.d.ts'))) {
    const file = join(dist, name)
    const complete = path => (existsSync(join(dirname(file), `${path}.d.ts`)) ? `${path}.js` : `${path}/index.js`)
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(
        /(from |import\()(['"])(\.[^'"]*)\2/g,
        (_, lead, quote, path) => lead + quote + complete(path) + quote,
      ),
    )
  }
})
