import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { runnerImport } from 'vite'
import { root } from './paths.mjs'

/** The playground's own list of examples, each with its `path` from the root. */
export async function listExamples() {
  const { module } = await runnerImport(join(root, 'playground/examples.ts'))
  const paths = readdirSync(join(root, 'playground/examples'), { recursive: true }).map(
    path => `playground/examples/${path.replaceAll('\\', '/')}`,
  )
  return module.examples.map(({ id, title, group }) => ({
    id,
    title,
    group,
    path: paths.find(path => basename(path) === `${id}.vue`),
  }))
}
