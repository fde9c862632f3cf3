import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { gl } from '../support/gl'
import { BLUE, GREEN, RED, screenshot, stripes } from '../support/pixels'
import { frame, show, started } from './support'

const poster = URL.createObjectURL(await stripes(['blue']))
const shown = async view => {
  await Promise.all([...view.parent.querySelectorAll('img')].map(image => image.decode()))
  return screenshot(view.parent)
}

test.each(['ThreeCanvas render-mode="manual"', 'PixiCanvas render-mode="manual"', 'Viewer'])(
  '<%s> shows nothing for a broken poster, and then a whole one',
  async tag => {
    const view = await show(`<${tag} :poster />`, { state: { poster: URL.createObjectURL(new Blob(['no image'])) } })
    await started(() => view.parent.querySelector('canvas'))
    await expect.poll(() => view.parent.querySelector('img').checkVisibility()).toBe(false)
    await view.set({ poster })
    expect((await shown(view)).at()).toEqual(BLUE)
  },
)

describe.each(['ThreeCanvas', 'PixiCanvas'])('%s', tag => {
  test('shows its poster until the first picture, under the DOM of its slot', async () => {
    const view = await show(
      `<${tag} ref="canvas" :poster render-mode="manual" clear-color="red"><div style="height: 8px; background: lime" /></${tag}>`,
      { state: { poster } },
    )
    await started(() => view.refs.canvas.renderer)
    const before = await shown(view)
    expect([before.at(), before.at(0.5, 0.05)]).toEqual([BLUE, GREEN])
    view.refs.canvas.render()
    await frame()
    expect([(await shown(view)).at(), view.parent.querySelector('img')]).toEqual([RED, null])
  })

  test('keeps its poster without WebGL, with no message over it', async () => {
    gl.isAvailable = false
    const view = await show(`<${tag} :poster />`, { state: { poster } })
    await started(() => view.errors.length)
    expect([view.takeErrors()[0].code, (await shown(view)).at(), view.parent.textContent]).toEqual([
      'webgl-unavailable',
      BLUE,
      '',
    ])
  })

  test('is named by its alt, as text, and leaves the controls in it reachable', async () => {
    const view = await show(`<${tag} :alt><button>Open</button></${tag}>`, { state: { alt: 'A <b>door</b>' } })
    await started(() => view.parent.querySelector('button'))
    expect(page.getByRole('group', { name: 'A <b>door</b>' }).getByRole('button').elements()).toHaveLength(1)
    expect((await axe.run(view.parent)).violations).toEqual([])
    await view.set({ alt: undefined })
    expect(page.getByRole('group').elements()).toEqual([])
  })
})
