import type { NuxtPage } from '@nuxt/schema'

interface Chunk {
  isEntry: boolean
  imports: string[]
  moduleIds: string[]
}

const ENGINE = /\/node_modules\/(three|pixi\.js)\//

/**
 * The names of the routes whose page, or a page around it, imports an engine. `chunks` are the bundle's, by file name.
 */
export function findEngineRoutes(pages: NuxtPage[], chunks: Record<string, Chunk>): string[] {
  // What the app's entry holds is on every page anyway.
  const lazy = Object.entries(chunks).filter(([, chunk]) => !chunk.isEntry)
  const heavy = new Map(lazy.filter(([, chunk]) => chunk.moduleIds.some(id => ENGINE.test(id))))
  // A map's iterator also visits what is added on the way.
  for (const file of heavy.keys()) {
    for (const [name, chunk] of lazy) if (chunk.imports.includes(file)) heavy.set(name, chunk)
  }
  const sources = new Set([...heavy.values()].flatMap(chunk => chunk.moduleIds.map(id => id.split('?')[0])))

  const collect = (routes: NuxtPage[], isInsideOne: boolean): string[] =>
    routes.flatMap(({ name, file, children = [] }) => {
      const hasEngine = isInsideOne || sources.has(file)
      return [...(hasEngine && name ? [name] : []), ...collect(children, hasEngine)]
    })
  return collect(pages, false)
}
