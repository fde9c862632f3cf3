import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, it } from 'vitest'

function readBuild(folder: string): Map<string, string> {
  const names = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' }).map(name => join('dist', name))
  return new Map(
    ['package.json', ...names]
      .filter(name => statSync(join(folder, name)).isFile())
      .map(name => [name, readFileSync(join(folder, name), 'utf8')]),
  )
}

// So whatever the other tests find of the tarball holds for a git URL too.
it('installs from a git URL the very files that the tarball has', ({ skip }) => {
  const checkout = inject('checkout')
  if (!checkout) return skip('DIORAMA_TARBALL has no repository')
  const [installed, packed] = [readBuild(join(inject('scratch'), 'git/node_modules/vue-diorama')), readBuild(checkout)]
  expect([...installed.keys()].sort()).toEqual([...packed.keys()].sort())
  expect([...packed.keys()].filter(name => installed.get(name) !== packed.get(name))).toEqual([])
})
