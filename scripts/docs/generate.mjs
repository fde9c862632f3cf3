// Prepares the site for VitePress. A missing doc comment fails it, unless `--lenient` is given.
import { generateSite } from './generateSite.mjs'
import { readApi } from './reference/readApi.mjs'

const { entries, undocumented } = readApi()
for (const problem of undocumented) console.error(problem)
if (undocumented.length && !process.argv.includes('--lenient')) process.exit(1)
await generateSite(entries)
