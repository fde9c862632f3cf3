import { addPluginTemplate, addVitePlugin, createResolver } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'
import { findEngineRoutes } from './findEngineRoutes'

const LOADED_ON_USE = /(^|\/)node_modules\/(three|pixi\.js|vue-diorama|lil-gui)\//
/** Stands for the route names in the plugin's code: they are known only once the bundler has made its chunks. */
const ROUTES = '__DIORAMA_ENGINE_ROUTES__'

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** Nuxt hints at all that a page might import, which would be every loader and decoder, and both engines. */
function dropHints(nuxt: Nuxt): void {
  const files = new Set<string>()
  addVitePlugin(
    {
      name: 'vue-diorama:hints',
      generateBundle(_, bundle) {
        for (const file of Object.values(bundle)) {
          const sources = file.type === 'chunk' ? file.moduleIds : file.originalFileNames
          if (sources.some(id => LOADED_ON_USE.test(id))) files.add(baseName(file.fileName))
        }
      },
    },
    { server: false },
  )
  nuxt.hook('build:manifest', (manifest: Record<string, { file: string; prefetch?: boolean }>) => {
    for (const resource of Object.values(manifest)) if (files.has(baseName(resource.file))) resource.prefetch = false
  })
}

/** Adds the plugin that keeps pages from being preloaded. `routes` is the code of its list of them. */
function addSkippingPlugin(routes: string): void {
  addPluginTemplate({
    filename: 'vue-diorama.client.mjs',
    mode: 'client',
    getContents: () =>
      [
        'import { defineNuxtPlugin, useRouter } from "#app"',
        `import { skipPreloading } from ${JSON.stringify(createResolver(import.meta.url).resolve('./skipPreloading.js'))}`,
        `export default defineNuxtPlugin({ name: "vue-diorama", setup() { skipPreloading(useRouter(), ${routes}) } })`,
      ].join('\n'),
  })
}

/** A `NuxtLink` in view imports its page, and with that the page's engine. */
function holdBackPages(nuxt: Nuxt): void {
  addSkippingPlugin(`["${ROUTES}"]`)
  addVitePlugin(
    {
      name: 'vue-diorama:routes',
      renderChunk(code, _chunk, _options, { chunks }) {
        if (!code.includes(ROUTES)) return null
        const names = findEngineRoutes(nuxt.apps.default?.pages ?? [], chunks)
        return {
          code: code.replace(new RegExp(`["'\`]${ROUTES}["'\`]`), () => JSON.stringify(names).slice(1, -1)),
          map: null,
        }
      },
    },
    { server: false },
  )
}

/** Keeps an app from downloading an engine, a loader or a decoder before a page needs it. */
export function stopPrefetching(nuxt: Nuxt): void {
  // Only a build tells which pages have an engine. In dev no page is preloaded, as the newer Nuxts have it anyway.
  if (nuxt.options.dev) return addSkippingPlugin('"all"')
  dropHints(nuxt)
  holdBackPages(nuxt)
}
