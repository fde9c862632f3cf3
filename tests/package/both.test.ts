import { describe, expect, it } from 'vitest'
import { expectColors } from './expectColors'
import { expectWithinBudget } from './expectWithinBudget'
import { listExports } from './listExports'
import { readPolicies } from './readPolicies'
import { useApp } from './useApp'
import { useBrowser } from './useBrowser'

const app = useApp({ kind: 'both', peers: 'newest' })
const openTab = useBrowser()

describe('an app with both engines', () => {
  it.each(['vue-diorama', 'vue-diorama/pixi', 'vue-diorama/interop', 'vue-diorama/actions', 'vue-diorama/testing'])(
    'imports %s in Node, with the supported names',
    async entry => {
      expect(await app.exportsOf(entry)).toMatchSnapshot()
    },
  )

  it.each(['index', 'pixi', 'interop', 'actions', 'testing', 'nuxt/index'])(
    'exports the supported types from %s.d.ts',
    entry => {
      const { types, values } = listExports(app.path(`node_modules/vue-diorama/dist/src/${entry}.d.ts`))
      expect(types.filter(name => !values.includes(name))).toMatchSnapshot()
    },
  )

  it("has the plugin's global components checked by vue-tsc", async () => {
    const checked = await app.typeCheck()
    expect(checked).toContain('plugin/App.vue')
    expect(checked).toContain('types/Wrong.vue')
  })

  it.each(['dev', 'preview'] as const)(
    'draws Pixi over a Draco model and a KTX2 model with global components, under a base path, in vite %s',
    async server => {
      const { page, problems, requests } = await openTab()
      await page.goto(await app[server]('plugin'))
      await expectColors(page, { '.draco': ['red', 'blue'], '.ktx2': ['red'] })
      expect(problems).toEqual([])
      if (server === 'preview')
        expectWithinBudget('plugin with both engines and two decoders', await app.weigh('plugin', requests))
    },
  )
})

describe('the documented Content-Security-Policy', () => {
  /** The feature of apps/both/policy for each row of the table, by how the row begins. */
  const FEATURES = {
    Canvases: 'scene',
    'glTF and GLB': 'plain',
    'A `.gltf`': 'embedded',
    Images: 'texture',
    '`useLoader`': 'loader',
    meshopt: 'meshopt',
    Draco: 'draco',
    KTX2: 'ktx2',
    'Pixi, as it': 'pixi',
    'Pixi, with': 'pixi-static',
    '`useGui`': 'gui',
  }
  const rows = readPolicies().map(({ title, grants }) => ({
    grants,
    feature: Object.entries(FEATURES).find(([start]) => title.startsWith(start))?.[1],
  }))

  async function open(feature: string, grants: string[][]) {
    const directives = new Map([['default-src', "'self'"]])
    for (const [name, source] of grants) directives.set(name!, `${directives.get(name!) ?? "'self'"} ${source}`)
    const headers = { 'Content-Security-Policy': [...directives].map(pair => pair.join(' ')).join('; ') }
    const tab = await openTab()
    await tab.page.goto(`${await app.preview('policy', { headers })}?${feature}`)
    return tab
  }

  it('has a row for each feature that is tested, and no other', () => {
    expect(rows.map(row => row.feature)).toEqual(Object.values(FEATURES))
  })

  it.each(rows)('is enough for $feature', async ({ feature, grants }) => {
    const { page, problems } = await open(feature!, grants)
    await expectColors(page, { '#app': ['red'] })
    expect(problems).toEqual([])
  })

  it('makes KTX2 fail at once, with the remedy, under the policy that is enough for Draco', async () => {
    const { problems } = await open('ktx2', rows.find(row => row.feature === 'draco')!.grants)
    await expect.poll(() => problems.join('\n')).toMatch(/decoder-unavailable: .*"script-src 'unsafe-eval'"/)
  })

  const omissions = rows.flatMap(row => row.grants.map(grant => ({ ...row, grant, missing: grant.join(' ') })))
  it.each(omissions)('needs $missing for $feature', async ({ feature, grants, grant, missing }) => {
    const { problems } = await open(
      feature!,
      grants.filter(other => other !== grant),
    )
    // A decoder or Pixi would otherwise hang or stay blank, so there the library itself must name the remedy.
    const speaks = ['meshopt', 'draco', 'ktx2', 'pixi'].includes(feature!)
    const remedy = feature === 'pixi' ? 'pixi.js/unsafe-eval' : missing
    await expect
      .poll(() => problems.join('\n'))
      .toMatch(speaks ? new RegExp(`^[a-z-]+: .*"${remedy}"`, 'm') : /Content Security Policy/)
  })
})
