import { readFileSync } from 'node:fs'

/** The `vue` and `ts` code blocks of a Markdown file, each with the number of its first line. */
export function findSnippets(file) {
  const markdown = readFileSync(file, 'utf8')
  return [...markdown.matchAll(/^ *```(vue|ts|typescript)(?![\w-]).*\n([^]*?)^ *```/gm)].map(
    ({ 1: language, 2: code, index }) => ({
      file,
      line: markdown.slice(0, index).split('\n').length + 1,
      extension: language === 'vue' ? 'vue' : 'ts',
      // A snippet that others import names its file in a comment on its first line.
      name: /^<!-- (\w+\.vue) -->/.exec(code)?.[1],
      code,
    }),
  )
}
