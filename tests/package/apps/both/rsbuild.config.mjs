import { pluginVue } from '@rsbuild/plugin-vue'

export default {
  plugins: [pluginVue()],
  source: { entry: { index: ['./plugin/main.ts', './plugin/page.css'] } },
  html: { mountId: 'app', favicon: './public/blue.png' },
  // Compiling a loader on its first use would abort that load and reload the page.
  dev: { lazyCompilation: false },
  server: { base: '/app/' },
}
