import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './paths.mjs'
import { readComponentComment } from './readComponentComment.mjs'

/** Copies each single-file component's doc comment to its built declaration, where editors look for hover text. */
export function addHoverText(dist) {
  for (const name of readdirSync(dist, { recursive: true }).filter(name => name.endsWith('.vue.d.ts'))) {
    const comment = readComponentComment(join(root, name.slice(0, -'.d.ts'.length)))
    const file = join(dist, name)
    if (comment)
      writeFileSync(
        file,
        readFileSync(file, 'utf8').replace(/^declare const _default\b/m, line => `/** ${comment} */\n${line}`),
      )
  }
}
