import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const suites = join(import.meta.dirname, '../suites')

/** The cases of the suite named `filter` or, if there is none, those with `filter` in the name of a row. */
export async function findCases(filter) {
  const names = readdirSync(suites)
    .filter(name => existsSync(join(suites, name, 'suite.mjs')))
    .sort()
  const isSuite = names.includes(filter)
  const cases = []
  for (const name of isSuite ? [filter] : names) {
    const folder = join(suites, name)
    const suite = await import(pathToFileURL(join(folder, 'suite.mjs')))
    cases.push(...suite.default.map(benchCase => ({ ...benchCase, folder })))
  }
  const found = cases.filter(
    ({ rows }) => isSuite || rows.some(row => row.name.toLowerCase().includes(filter.toLowerCase())),
  )
  if (!found.length)
    throw new Error(`"${filter}" is no suite and is in no row's name. The suites are: ${names.join(', ')}.`)
  return found
}
