import vue from '@vitejs/plugin-vue'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { sourceAlias } from '../sourceAlias.mjs'
import { docs, root } from './paths.mjs'

const source = join(docs, '.vitepress/live')
const toChunkName = specifier => `sandbox-${specifier.replace(/\W+/g, '-')}`

/** The editor offers each package that an example imports. */
function findPackages(examples) {
  const imports = examples.flatMap(({ path }) => [
    ...readFileSync(join(root, path), 'utf8').matchAll(/ from '([^.'][^']*)'/g),
  ])
  return [...new Set(imports.map(([, specifier]) => specifier))]
}

/**
 * Builds the frames in which examples and the editor run, into `public/live`. They are an app of their own because the
 * editor's sandbox needs each package at a fixed URL, and because VitePress's older Vite is far slower at the engines.
 */
export async function buildLive(examples) {
  const packages = findPackages(examples)
  await build({
    root: source,
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    resolve: { alias: sourceAlias },
    define: {
      // Vue's warnings tell a reader in the editor what is wrong.
      'process.env.NODE_ENV': '"development"',
      SANDBOX_MODULES: JSON.stringify(
        Object.fromEntries(packages.map(specifier => [specifier, `assets/${toChunkName(specifier)}.js`])),
      ),
    },
    build: {
      outDir: join(docs, 'public/live'),
      emptyOutDir: true,
      reportCompressedSize: false,
      rolldownOptions: {
        input: {
          example: join(source, 'example.html'),
          editor: join(source, 'editor.html'),
          ...Object.fromEntries(packages.map(specifier => [toChunkName(specifier), specifier])),
        },
        preserveEntrySignatures: 'allow-extension',
        // The library names components and errors after classes.
        output: { keepNames: true, entryFileNames: 'assets/[name].js' },
      },
    },
  })
}
