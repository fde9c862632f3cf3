interface NuxtRouter {
  resolve: (path: string) => { name?: unknown }
  _routePreloaded?: Set<string>
}

/**
 * Runs in the browser, as the module's plugin. Nuxt has no switch for one route, so these are reported as preloaded
 * already.
 */
export function skipPreloading(router: NuxtRouter, routeNames: unknown[] | 'all'): void {
  const preloaded = (router._routePreloaded ??= new Set())
  const has = preloaded.has.bind(preloaded)
  preloaded.has = path => routeNames === 'all' || has(path) || routeNames.includes(router.resolve(path).name)
}
