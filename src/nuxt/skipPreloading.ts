import { type Component, defineAsyncComponent } from 'vue'

interface NamedRoute {
  name?: unknown
  children?: NamedRoute[]
}

/** What this needs of Vue Router, which is Nuxt's dependency and not the library's. */
interface Router {
  getRoutes: () => (NamedRoute & { components?: Record<string, unknown> | null })[]
  beforeEach: (guard: (to: { matched: { components?: unknown }[] }) => void) => unknown
}

/**
 * Runs in the browser, as the module's plugin. Nuxt preloads a page by calling its route's loader, and has no switch
 * for one route. So the loaders of these routes import nothing until a navigation asks for their page.
 */
export function skipPreloading(router: Router, routeNames: unknown[] | 'all'): void {
  const navigatedTo = new WeakSet<object>()
  router.beforeEach(({ matched }) => {
    for (const { components } of matched) if (components) navigatedTo.add(components)
  })

  // A page with a default child has no name, and is known by its children's.
  const isHeldBack = ({ name, children = [] }: NamedRoute): boolean =>
    routeNames === 'all' || (name ? routeNames.includes(name) : children.some(isHeldBack))

  for (const { components } of router.getRoutes().filter(isHeldBack)) {
    if (typeof components?.default !== 'function') continue
    const load = components.default as () => Promise<Component>
    // Any other caller gets a component that imports the page if it is ever rendered.
    components.default = async () => (navigatedTo.has(components) ? load() : defineAsyncComponent(load))
  }
}
