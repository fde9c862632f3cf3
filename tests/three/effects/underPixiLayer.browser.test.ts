import { AlphaFilter } from 'pixi.js'
import { expect, test } from 'vitest'
import { BLUE, GREEN, RED } from '../../support/pixels'
import { box, settle, show, square } from '../../interop/support'
import { effect } from './support'

test.each(['own', 'shared'])(
  'on the %s surface, effects change the scene and not the PixiLayer over it',
  async context => {
    const view = await show(
      `<ThreeCanvas ref="three" context="${context}" clear-color="lime">${square('red')}
    <PixiLayer ref="guest">${box('red', ':filters')}</PixiLayer>
    <QuickComposer v-if="on" :hdr><BloomEffect :strength="0" /><ShaderEffect :fragment-shader /></QuickComposer>
  </ThreeCanvas>`,
      { state: { on: true, hdr: false, filters: new AlphaFilter(), fragmentShader: effect('c = c.brga;') } },
    )
    const colors = () => [view.pixel(0.05, 0.05), view.pixel(), view.pixel(0.95, 0.95)]
    for (const hdr of [false, true]) {
      await view.set({ hdr })
      view.refs.three.render()
      expect(colors()).toEqual([RED, GREEN, BLUE])
    }
    await view.set({ on: false })
    expect(colors()).toEqual([RED, RED, GREEN])
    await settle(2)
  },
)

test('a composer without effects keeps the clear colour, and a layer under the scene stays under it', async () => {
  const view = await show(
    `<ThreeCanvas ref="three" clear-color="lime">${square('red')}
    <PixiLayer ref="guest" :under>${box('blue', ':width="40" :height="40"')}</PixiLayer><QuickComposer><ShaderEffect :enabled /></QuickComposer>
  </ThreeCanvas>`,
    { state: { under: false, enabled: false } },
  )
  for (const [changes, middle] of [
    [{}, BLUE],
    [{ under: true }, RED],
    [{ enabled: true }, RED],
  ]) {
    await view.set(changes)
    view.refs.three.render()
    expect([view.pixel(0.05, 0.05), view.pixel(), view.pixel(0.95, 0.95)]).toEqual([BLUE, middle, GREEN])
  }
})
