import { ESLint } from 'eslint'
import ts from 'typescript'
import { expect, test } from 'vitest'

const RULE = 'diorama/supported-browsers'
const eslint = new ESLint({ ruleFilter: ({ ruleId }) => ruleId === RULE })

/** The lines of a file that the project's own configuration refuses. */
async function refusedLines(lines, filePath) {
  const [{ messages }] = await eslint.lintText(lines.join('\n'), { filePath })
  expect(messages.filter(({ ruleId }) => ruleId !== RULE)).toEqual([])
  return [...new Set(messages.map(({ line }) => lines[line - 1]))]
}

test('lint refuses what an oldest browser lacks, and nothing else', async () => {
  const tooNew = [
    'URL.canParse("a")',
    'URL["parse"]("a")',
    'const { any } = AbortSignal',
    'requestIdleCallback(() => {})',
    'window.requestIdleCallback(() => {})',
    'new VideoFrame(new Image())',
    'document.querySelector("canvas")?.checkVisibility()',
    'document.startViewTransition()',
    'new Response().bytes()',
    'new Image().style.userSelect = "none"',
    'new OffscreenCanvas(1, 1).getContext("2d")!.letterSpacing = "1px"',
    'for await (const chunk of new ReadableStream()) void chunk',
  ]
  const fine = [
    'new URL("a").searchParams.get("b")',
    'void [1].toSorted().at(-1)',
    'new OffscreenCanvas(1, 1).getContext("2d")',
    'void ({ bytes: 1, checkVisibility: 2 }).checkVisibility',
    'let frame: VideoFrame | undefined',
    'export {}',
  ]
  expect(await refusedLines([...tooNew, ...fine], 'src/core/sample.ts')).toEqual(tooNew)
})

test('lint looks into components too', async () => {
  const lines = ['<script setup lang="ts">', 'URL.canParse("a")', '</script>', '<template><i /></template>']
  expect(await refusedLines(lines, 'components/three/Sample.vue')).toEqual(['URL.canParse("a")'])
})

test('the compiler refuses the language features that came after ES2023', () => {
  const lines = [
    'Promise.withResolvers()',
    'Object.groupBy([], String)',
    'new Set().union(new Set())',
    'new Map().keys().map(String)',
    'Array.fromAsync([])',
    'void /[a--b]/v',
  ]
  const { config } = ts.readConfigFile('tsconfig.build.json', ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd())
  const host = ts.createCompilerHost(options)
  const sample = `${process.cwd()}/src/sample.ts`
  host.readFile = path => (path === sample ? lines.join(';\n') : ts.sys.readFile(path))
  // The whole source is there, because any dependency's types could bring in a newer `lib`.
  const program = ts.createProgram([...fileNames, sample], options, host)
  const file = program.getSourceFile(sample)
  const refused = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start).line)
  expect(lines.filter((_, index) => !refused.includes(index))).toEqual([])
})
