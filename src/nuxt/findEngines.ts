import { directoryToURL, tryResolveModule, useLogger } from '@nuxt/kit'
import type { Nuxt } from '@nuxt/schema'

/** Which engines an app has installed. */
export interface Engines {
  hasThree: boolean
  hasPixi: boolean
}

/** Looks for the engines from the app and its layers, without loading them: Pixi throws in Node 20. */
export async function findEngines(nuxt: Nuxt): Promise<Engines> {
  const folders = nuxt.options.modulesDir.map(directoryToURL)
  const [hasThree, hasPixi] = [
    !!(await tryResolveModule('three', folders)),
    !!(await tryResolveModule('pixi.js', folders)),
  ]
  if (!hasThree && !hasPixi)
    useLogger('vue-diorama').warn(
      'Neither engine is installed, so there are no components. Install "three" for 3D, "pixi.js" for 2D, or both.',
    )
  return { hasThree, hasPixi }
}
