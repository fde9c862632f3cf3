import type { Nuxt } from '@nuxt/schema'
import type { Engines } from './findEngines'

/** Tells the dev server how to serve each engine. */
export function configureVite({ hasThree, hasPixi }: Engines, nuxt: Nuxt): void {
  const optimizeDeps = (nuxt.options.vite.optimizeDeps ??= {})
  // Nuxt 4.0 would discover the library on the first visit, bundle it and reload the page. Other Nuxts leave it out.
  optimizeDeps.exclude = [...(optimizeDeps.exclude ?? []), 'vue-diorama']
  // Pre-bundling would move three's loaders away from the decoder files that they refer to.
  if (hasThree) optimizeDeps.exclude.push('three')
  // Pixi has CommonJS dependencies, and Vite does not discover an import that only a Nuxt module's package makes.
  if (hasPixi) (optimizeDeps.include ??= []).push('pixi.js')
}
