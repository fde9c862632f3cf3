interface NuxtApp {
  options: { vite: { optimizeDeps?: { exclude?: string[] } } }
}

/** The Nuxt module. It keeps three out of the dev server's pre-bundle, where its decoder files would not be found. */
export default function dioramaModule(_options: unknown, { options: { vite } }: NuxtApp): void {
  vite.optimizeDeps = { ...vite.optimizeDeps, exclude: [...vite.optimizeDeps?.exclude ?? [], 'three'] }
}
