// Runs the suites under suites/ and prints one table. README.md has the options.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { launchOptions } from '../scripts/browser.mjs'
import { findCases } from './harness/findCases.mjs'
import { formatTable } from './harness/formatTable.mjs'
import { judgeRow } from './harness/judgeRow.mjs'
import { startSite } from './harness/startSite.mjs'

const {
  values: options,
  positionals: [filter = ''],
} = parseArgs({
  allowPositionals: true,
  options: { source: { type: 'boolean' }, rounds: { type: 'string' }, pictures: { type: 'string' } },
})
if (options.rounds && !/^[1-9]\d*$/.test(options.rounds))
  throw new Error(`--rounds is "${options.rounds}", but must be a whole number from 1.`)

execFileSync(process.execPath, [join(import.meta.dirname, '../scripts/install.mjs'), import.meta.dirname], {
  stdio: 'inherit',
})
// This module needs the packages that were just installed.
const { measureCase } = await import('./harness/measureCase.mjs')

const cases = await findCases(filter)
const site = await startSite(options)
// With a shader cache, one contender would compile programs for the next.
const browser = await chromium.launch(launchOptions('--disable-gpu-program-cache', '--disable-gpu-shader-disk-cache'))
const rows = []
for (const benchCase of cases) {
  const start = performance.now()
  const medians = await measureCase(benchCase, { ...options, browser, site }).catch(error => error)
  console.error(
    `${benchCase.rows[0].name}: ${medians instanceof Error ? medians.message : `${Math.round((performance.now() - start) / 1000)} s`}`,
  )
  rows.push(...benchCase.rows.map(row => judgeRow(row, medians)))
}
console.log(
  `\n${formatTable(rows)}\n\nChromium ${browser.version()}, software WebGL, ${cpus().length} × ${cpus()[0]?.model}`,
)
await browser.close()
site.close()
// A missed target is a result. A row that could not be measured is a fault.
if (rows.some(row => row.result === 'failed')) process.exitCode = 1
