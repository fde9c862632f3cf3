import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The rows of the docs' table of policies. A grant is a directive and one source, as `['img-src', 'blob:']`. */
export function readPolicies(): { title: string; grants: string[][] }[] {
  const table = readFileSync(join(import.meta.dirname, '../../docs/packaging.md'), 'utf8')
    .split('| Feature | Add |\n|---|---|\n')[1]!
    .split('\n\n')[0]!
  return table.split('\n').map(row => {
    const [, title, grants] = row.split('|')
    return { title: title!.trim(), grants: [...grants!.matchAll(/`(\S+) (\S+)`/g)].map(match => match.slice(1)) }
  })
}
