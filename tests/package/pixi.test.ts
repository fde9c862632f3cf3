import { existsSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { expectColors } from './expectColors'
import { expectWithinBudget } from './expectWithinBudget'
import { useApp } from './useApp'
import { useBrowser } from './useBrowser'

const openTab = useBrowser()

describe.each(['oldest', 'newest'] as const)('an app with Pixi alone, on the %s peers', peers => {
  const app = useApp({ kind: 'pixi', peers })

  it('gets no three installed, and imports /pixi and /actions in Node', async () => {
    expect(['three', '@types/three', 'pixi.js'].filter(name => existsSync(app.path(`node_modules/${name}`)))).toEqual([
      'pixi.js',
    ])
    expect(await app.exportsOf('vue-diorama/pixi')).toContain('PixiCanvas')
    expect(await app.exportsOf('vue-diorama/actions')).toContain('moveTo')
    await expect(app.exportsOf('vue-diorama')).rejects.toThrow("Cannot find package 'three'")
  })

  it('has correct components accepted by vue-tsc, and each wrong value rejected', async () => {
    const checked = await app.typeCheck()
    expect(checked).toContain('sprites/App.vue')
    expect(checked).toContain('types/Wrong.vue')
  })

  it.each(['dev', 'preview'] as const)(
    'draws a sprite that an action moves, under a base path, in vite %s',
    async server => {
      const { page, problems, requests } = await openTab()
      await page.goto(await app[server]('sprites'))
      await expectColors(page, { '.sprite': ['blue'] })
      expect(problems).toEqual([])
      if (server === 'preview' && peers === 'newest')
        expectWithinBudget('Pixi sprite with an action', await app.weigh('sprites', requests))
    },
  )
})
