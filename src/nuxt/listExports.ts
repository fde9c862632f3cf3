/// <reference types="node" />
import { createResolver } from '@nuxt/kit'
import { readFileSync } from 'node:fs'
import type { Engines } from './findEngines'

/**
 * A built entry ends in one `export { a as B, c }`. Importing it to ask would load hundreds of modules at each start.
 */
function readNames(file: string): string[] {
  const code = readFileSync(createResolver(import.meta.url).resolve('..', file), 'utf8')
  return code.slice(code.lastIndexOf('export {')).match(/[\w$]+(?=\s*[,}])/g) ?? []
}

/** Each name that works with these engines, and the entry to import it from. */
export function listExports({ hasThree, hasPixi }: Engines): Map<string, string> {
  // The last entry wins a name that several have: from /pixi, a shared composable brings no engine to a dev page.
  const entries: Record<string, string[]> = {
    'vue-diorama/actions': readNames('actions.js'),
    'vue-diorama/interop': hasThree && hasPixi ? readNames('interop.js') : [],
    'vue-diorama': hasThree ? readNames('index.js') : [],
    'vue-diorama/pixi': hasPixi ? readNames('pixi.js') : [],
  }
  return new Map(Object.entries(entries).flatMap(([entry, names]) => names.map(name => [name, entry] as const)))
}
