import { join } from 'node:path'

const src = join(import.meta.dirname, '../src')

/** Vite aliases that let examples, docs and tests import the source by the package's name. */
export const sourceAlias = [
  { find: /^vue-diorama$/, replacement: join(src, 'index.ts') },
  { find: /^vue-diorama\/(.+)$/, replacement: join(src, '$1') },
]
