import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { gl, loseAndRestore } from '../support/gl'
import { BLUE, GREEN, RED } from '../support/pixels'
import { box, frame, settle, show, square } from './support'

const halves = box('red', '@click="hits.push(\'red\')"') + box('blue', ':y="32" @click="hits.push(\'blue\')"')
/** The diagonals of this quad cross at y = 16, where red ends. */
const quad = `<PixiQuad :corners="[[24, 0], [40, 0], [56, 64], [8, 64]]">${halves}</PixiQuad>`
/** A card as large as the picture, red in front and blue behind. */
const card = `<PixiCamera3D :position="32" :focus="64"><PixiContainer3D :euler-y="turn">${box('red', ':anchor="0.5" :scale="1.5"')}
  <template #back>${box('blue', ':anchor="0.5" :scale="1.5"')}</template></PixiContainer3D></PixiCamera3D>`

/** Each shows 64 × 64 of Pixi content over all of a green canvas of that size. */
const hosts = {
  PixiLayer: content => `${square('lime', ':scale="3"')}<PixiLayer ref="guest">${content}</PixiLayer>`,
  PixiTexture: content => `<ThreeMesh><ThreePlaneGeometry :args="[4.663, 4.663]" /><ThreeMeshBasicMaterial>
    <PixiTexture ref="guest" :width="64" :height="64" clear-color="lime">${content}</PixiTexture></ThreeMeshBasicMaterial></ThreeMesh>`,
}

describe.each(Object.entries(hosts))('perspective in a %s', (_, host) => {
  test.each(['own', 'shared'])(
    'a quad is drawn and clicked, also after a context loss, on the %s surface',
    async context => {
      const view = await show(`<ThreeCanvas ref="three" context="${context}">${host(quad)}</ThreeCanvas>`, {
        state: { hits: [] },
      })
      const colors = () => [view.pixel(0.5, 12 / 64), view.pixel(0.5, 20 / 64), view.pixel(0.2, 0.1)]
      expect(colors()).toEqual([RED, BLUE, GREEN])
      for (const [x, y] of [
        [32, 24],
        [12, 8],
        [32, 8],
      ])
        await commands.mouse('click', x, y)
      await expect.poll(() => view.state.hits).toEqual(['blue', 'red'])
      await commands.mouse('move', 200, 200)

      await loseAndRestore(view.refs.three.renderer.getContext())
      gl.drawCalls = 0
      await settle()
      expect([colors(), gl.drawCalls > 0]).toEqual([[RED, BLUE, GREEN], true])
    },
  )

  test('a card narrows as it turns, and then shows its back', async () => {
    const view = await show(`<ThreeCanvas ref="three">${host(card)}</ThreeCanvas>`, { state: { turn: 0 } })
    const redWidth = () => view.picture().box(([red]) => red > 127).width
    expect(redWidth()).toBe(48)
    await view.set({ turn: 1.2 })
    expect(redWidth()).toBeCloseTo(20, -0.5)
    await view.set({ turn: Math.PI })
    await frame()
    expect(view.pixel()).toEqual(BLUE)
  })
})
