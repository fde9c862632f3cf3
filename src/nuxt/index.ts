import { defineNuxtModule } from '@nuxt/kit'
import type { NuxtModule } from '@nuxt/schema'
import { addAutoImports } from './addAutoImports'
import { configureVite } from './configureVite'
import { findEngines } from './findEngines'
import { stopPrefetching } from './stopPrefetching'

/** Options of the module, under `diorama` in `nuxt.config`. */
export interface ModuleOptions {
  /** Goes into every auto-imported name: with `'D'`, they are `DViewer` and `useDGLTF`. @default '' */
  prefix?: string
  /** Lets Nuxt download engines, loaders and linked pages that have a canvas before they are needed. @default false */
  prefetch?: boolean
}

/** The Nuxt module: auto-imports for the installed engines, and the Vite settings that they need. */
const dioramaModule: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: 'vue-diorama', configKey: 'diorama' },
  async setup({ prefix = '', prefetch = false }, nuxt) {
    const engines = await findEngines(nuxt)
    addAutoImports(engines, prefix)
    configureVite(engines, nuxt)
    if (!prefetch) stopPrefetching(nuxt)
  },
})

export default dioramaModule
