import type { Engines } from './findEngines'

/** Each name that works with these engines, and the entry to import it from. */
export async function listExports({ hasThree, hasPixi }: Engines): Promise<Map<string, string>> {
  // The last entry wins a name that several have: from /pixi, a shared composable brings no engine to a dev page.
  const entries: Record<string, object | false> = {
    'vue-diorama/actions': await import('../actions'),
    'vue-diorama/interop': hasThree && hasPixi && await import('../interop'),
    'vue-diorama': hasThree && await import('../index'),
    'vue-diorama/pixi': hasPixi && await import('../pixi'),
  }
  return new Map(Object.entries(entries).flatMap(([entry, exported]) => Object.keys(exported || {}).map(name => [name, entry] as const)))
}
