// Builds the site and checks it: doc comments, snippets, and every page in Chromium.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkPages } from './checks/checkPages.mjs'
import { checkSnippets } from './checks/checkSnippets.mjs'
import { generateSite } from './generateSite.mjs'
import { docs, root } from './paths.mjs'
import { readApi } from './reference/readApi.mjs'
import { runTool } from './runTool.mjs'

/** Not the root, so that a URL which ignores the base fails. */
const BASE = '/some/where/'

function report(name, problems) {
  console.log(`${problems.length ? '✗' : '✓'} ${name}, at ${Math.round(process.uptime())} s`)
  for (const problem of problems) console.error(`  ${problem}`)
  if (problems.length) process.exitCode = 1
}

async function checkSite(entries) {
  const site = mkdtempSync(join(tmpdir(), 'diorama-docs-'))
  try {
    await generateSite(entries)
    const { hasFailed, output } = await runTool(
      'vitepress/bin/vitepress.js',
      'build',
      'docs',
      '--base',
      BASE,
      '--outDir',
      site,
    )
    // VitePress prints an error of server rendering, and goes on.
    report('build', hasFailed || /Error\b/.test(output) ? [output] : [])
    if (!hasFailed) report('pages, examples and editor', await checkPages(site, BASE))
  } finally {
    rmSync(site, { recursive: true })
  }
}

const { entries, undocumented } = readApi()
report('doc comments', undocumented)
const markdown = [join(root, 'README.md'), ...readdirSync(docs).map(name => join(docs, name))].filter(
  file => file.endsWith('.md') && existsSync(file),
)
await Promise.all([checkSnippets(markdown, entries).then(problems => report('snippets', problems)), checkSite(entries)])
