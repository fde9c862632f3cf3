import { pluginVue } from '@rsbuild/plugin-vue'

export default {
  plugins: [pluginVue()],
  source: { entry: { index: ['./plugin/main.ts', './plugin/page.css'] } },
  html: { mountId: 'app', favicon: './public/blue.png' },
  server: { base: '/app/' },
}
