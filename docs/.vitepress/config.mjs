import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitepress'
import { docs } from '../../scripts/docs/paths.mjs'
import { guideSidebar } from './guideSidebar.mjs'
import { liveExamples } from './liveExamples.mjs'

const generatedSidebar = folder => JSON.parse(readFileSync(join(docs, folder, 'sidebar.json'), 'utf8'))
const examples = generatedSidebar('examples')
const reference = generatedSidebar('reference')
const logo = `data:image/svg+xml,${encodeURIComponent(readFileSync(join(docs, 'public/logo.svg'), 'utf8'))}`

export default defineConfig({
  title: 'vue-diorama',
  description: 'three.js and PixiJS scenes as ordinary Vue components',
  // Inline, as links in the head do not follow `--base`.
  head: [['link', { rel: 'icon', href: logo }]],
  markdown: { config: md => md.use(liveExamples) },
  themeConfig: {
    logo: '/logo.svg',
    search: { provider: 'local' },
    nav: [
      { text: 'Guide', link: '/', activeMatch: '^/(?!examples/|reference/|editor)' },
      { text: 'Examples', link: examples[0].items[0].link, activeMatch: '^/examples/' },
      { text: 'Reference', link: reference[0].items[0].link, activeMatch: '^/reference/' },
      { text: 'Editor', link: '/editor' },
    ],
    sidebar: { '/examples/': examples, '/reference/': reference, '/': guideSidebar },
  },
})
