// Prints the names that Nuxt auto-imports from the library, with the prefix that is its argument.
import { loadNuxt } from '@nuxt/kit'

const nuxt = await loadNuxt({
  ready: false,
  overrides: { buildDir: '.nuxt-names', diorama: { prefix: process.argv[2] } },
})
await nuxt.ready()
const [components, imports] = [[], []]
await nuxt.callHook('components:extend', components)
await nuxt.callHook('imports:extend', imports)
const all = [
  ...components.map(({ pascalName, filePath }) => [pascalName, filePath]),
  ...imports.map(({ as, from }) => [as, from]),
]
console.log(JSON.stringify(Object.fromEntries(all.filter(([, entry]) => entry.startsWith('vue-diorama')))))
await nuxt.close()
