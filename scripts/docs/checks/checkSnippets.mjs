import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { root } from '../paths.mjs'
import { runTool } from '../runTool.mjs'
import { completeSnippet } from './completeSnippet.mjs'
import { findSnippets } from './findSnippets.mjs'

const config = {
  extends: join(root, 'tsconfig.json'),
  compilerOptions: { noEmit: true, moduleDetection: 'force' },
  // Attributes that fall through to an element are no props.
  vueCompilerOptions: {
    checkUnknownComponents: true,
    checkUnknownProps: true,
    dataAttributes: ['aria-*', 'data-*', 'id', 'role', 'tabindex', 'title'],
  },
  include: ['.'],
}
/** The reader's own values have no type, so neither have the parameters of their callbacks. */
const UNTYPED_PARAMETER = /error TS70(06|31):/
/** `npm run typecheck` reports these. */
const IN_LIBRARY = /^(src|components|composables)\//

/** Type-checks the snippets of Markdown files against the source. Resolves to the problems. */
export async function checkSnippets(files, entries) {
  const snippets = files.flatMap(findSnippets)
  const place = (index, line = 1) =>
    `${relative(root, snippets[index].file)}:${snippets[index].line + Number(line) - 1}`
  const problems = []
  // Inside the project, for its packages to resolve.
  const parent = join(root, 'docs/.vitepress/cache')
  mkdirSync(parent, { recursive: true })
  const folder = mkdtempSync(join(parent, 'snippets-'))
  try {
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    snippets.forEach((snippet, index) => {
      try {
        writeFileSync(join(folder, `snippet${index}.${snippet.extension}`), completeSnippet(snippet, entries))
        if (snippet.name) writeFileSync(join(folder, snippet.name), snippet.code)
      } catch (error) {
        problems.push(`${place(index)}: ${error.message}`)
      }
    })
    const { hasFailed, output } = await runTool('vue-tsc/bin/vue-tsc.js', '-p', folder, '--pretty', 'false')
    const errors = hasFailed
      ? output
          .trim()
          .replace(/^\S*snippet(\d+)\.\w+\((\d+),\d+\)/gm, (_, index, line) => place(index, line))
          .split(/\n(?=\S)/)
      : []
    return [...problems, ...errors.filter(error => !UNTYPED_PARAMETER.test(error) && !IN_LIBRARY.test(error))]
  } finally {
    rmSync(folder, { recursive: true })
  }
}
