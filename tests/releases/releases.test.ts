// A program that was written against a release keeps working. Each release is taken from git history and held to the
// present build: its exports must all be there, and its playground examples must type-check and draw.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { execFileSync } from 'node:child_process'
import { beforeAll, describe, expect, it } from 'vitest'
import { keepPictures, slowFrames } from '../../scripts/docs/checks/readCanvases.mjs'
import { Visit } from '../../scripts/docs/checks/Visit.mjs'
import { listExports } from '../package/listExports'
import { useApp } from '../package/useApp'
import { useBrowser } from '../package/useBrowser'
import releases from './releases.json'

const root = join(import.meta.dirname, '../..')
const git = (...args: string[]) => execFileSync('git', args, { cwd: root, encoding: 'utf8' })
const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'))

function listFiles(commit: string, folder: string): string[] {
  try {
    return git('ls-tree', '-r', '--name-only', commit, folder).trim().split('\n')
  } catch (cause) {
    throw new Error(`The released commit ${commit} is not in this clone. Run "git fetch --unshallow".`, { cause })
  }
}

const openTab = useBrowser()

describe.each(releases)('release $version', ({ commit }) => {
  const examples = listFiles(commit, 'playground/examples').map(path => basename(path, '.vue'))
  const entries = Object.entries<{ types?: string }>(JSON.parse(git('show', `${commit}:package.json`)).exports)
    .filter(([, files]) => files.types)
    .map(([path, files]) => ({ path, source: files.types!.replace('./dist/', '').replace('.d.ts', '.ts') }))
  const app = useApp({ kind: 'both', peers: 'newest' })

  beforeAll(async () => {
    mkdirSync(app.path('release'))
    git(
      'archive',
      '--output',
      app.path('release.tar'),
      commit,
      'src',
      'composables',
      'components',
      'playground',
      'tsconfig.json',
    )
    await app.run('tar -xf release.tar -C release')
    // Without its aliases, the playground imports the installed package and not the source that it came with.
    const compilerOptions = { ...readJson(app.path('release/tsconfig.json')).compilerOptions, paths: undefined }
    writeFileSync(app.path('tsconfig.release.json'), JSON.stringify({ compilerOptions, include: ['playground'] }))
    app.addPage(app.path('release/playground'))
    rmSync(app.path('release/playground'), { recursive: true })
  })

  it.each(entries)('still has every value and type of the entry $path', async ({ path, source }) => {
    const released = listExports(app.path(`release/${source}`))
    const { exports } = readJson(app.path('node_modules/vue-diorama/package.json'))
    const declared = listExports(app.path(join('node_modules/vue-diorama', exports[path].types)))
    expect(released.values).not.toEqual([])
    const missingFrom = (present: string[], names: string[]) => names.filter(name => !present.includes(name))
    expect(missingFrom(declared.values, released.values), 'declared values').toEqual([])
    expect(missingFrom(declared.types, released.types), 'types').toEqual([])
    // The Nuxt entry imports Nuxt, so tests/nuxt is where it is run.
    if (path !== './nuxt')
      expect(missingFrom(await app.exportsOf(`vue-diorama${path.slice(1)}`), released.values), 'values').toEqual([])
  })

  it('has examples that still type-check', async () => {
    const checked = await app.typeCheck('tsconfig.release.json')
    expect(examples.filter(name => !checked.includes(`/${name}.vue`))).toEqual([])
    expect(checked).toContain('node_modules/vue-diorama/dist/src/index.d.ts')
    expect(checked).not.toContain('/release/')
  })

  it.each(examples)('has the example %s, which still draws without an error or a warning from Vue', async name => {
    const url = new URL(await app.preview('playground', { mode: 'development' }))
    const { page } = await openTab({ viewport: { width: 400, height: 400 } })
    for (const script of [keepPictures, slowFrames]) await page.addInitScript(script)
    const visit = new Visit(page, url.origin, 120_000)
    await page.goto(`${url}#${name}`)
    await page.locator(`nav a[href="#${name}"][aria-current]`).waitFor({ state: 'attached' })
    await visit.untilDrawn(page)
    expect(visit.problems).toEqual([])
  })
})
