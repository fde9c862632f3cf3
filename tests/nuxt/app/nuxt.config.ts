export default defineNuxtConfig({
  modules: ['vue-diorama/nuxt'],
  app: { baseURL: '/app/', pageTransition: { name: 'page', mode: 'out-in' } },
  compatibilityDate: '2025-07-15',
  devtools: { enabled: false },
  telemetry: false,
  // A built app is silent about most hydration mismatches without this.
  debug: { hydration: true },
  sourcemap: false,
  vite: { build: { reportCompressedSize: false } },
})
