import { CanvasTexture, Mesh, MeshBasicMaterial, PlaneGeometry, SRGBColorSpace } from 'three'
import { afterEach, beforeAll, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { useGLTF } from 'vue-diorama'
import { usePixiAsset } from 'vue-diorama/pixi'
import { mouse } from '../../support/input'
import { toGlb } from '../../support/models'
import { BLUE, RED, stripes } from '../../support/pixels'
import { showScene as showPixiScene } from '../../support/pixi'
import { show, showScene, until } from '../../support/three'

const image = await stripes(['red', 'blue'], { rows: true })
const canvas = document.createElement('canvas')
canvas.getContext('2d').drawImage(await createImageBitmap(image), 0, 0, canvas.width, canvas.height)
const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace })
const model = await toGlb(new Mesh(new PlaneGeometry(2, 2), new MeshBasicMaterial({ map })))

// Each test file has a page of its own, so nothing needs to be put back.
beforeAll(async () => {
  for (const path of await commands.listNewerApis()) {
    const owner = path.slice(0, -1).reduce((object, key) => object?.[key], window)
    if (owner) Reflect.deleteProperty(owner, path.at(-1))
  }
})

afterEach(() => vi.restoreAllMocks())

test('the APIs that an oldest browser lacks are gone', () => {
  const { withResolvers } = Promise
  const samples = [URL.canParse, AbortSignal.any, withResolvers, window.requestIdleCallback, canvas.checkVisibility]
  expect(samples.filter(Boolean)).toEqual([])
})

test.each(['Google Inc.', 'Apple Computer, Inc.'])('a model shows and takes a click, as with %s', async vendor => {
  vi.spyOn(navigator, 'vendor', 'get').mockReturnValue(vendor)
  const makeBitmap = vi.spyOn(window, 'createImageBitmap')
  await fetch('/faults/oldest.glb', { method: 'PUT', body: model })
  const onClick = vi.fn()
  const view = await showScene('<ThreePrimitive :object="model" @click="onClick" />', {
    setup: () => ({ model: useGLTF('/faults/oldest.glb').model, onClick }),
  })
  await until(() => view.pixel(0.5, 0.4)[0])
  expect(view.pixel(0.5, 0.35)).toEqual(RED)
  expect(view.pixel(0.5, 0.65)).toEqual(BLUE)
  expect(makeBitmap.mock.calls.length > 0, 'decodes into a bitmap').toBe(vendor === 'Google Inc.')
  await until(() => mouse.click(32, 32).then(() => onClick.mock.calls.length))
})

test('a sprite loads and shows as in Safari 16', async () => {
  vi.spyOn(navigator, 'vendor', 'get').mockReturnValue('Apple Computer, Inc.')
  const view = await showPixiScene('<PixiSprite v-if="texture" :texture :width="64" :height="64" />', {
    setup: () => ({ texture: usePixiAsset(image).texture }),
  })
  await until(() => view.pixel(0.5, 0.2)[0])
  expect(view.pixel(0.5, 0.2)).toEqual(RED)
  expect(view.pixel(0.5, 0.8)).toEqual(BLUE)
})

test('the Viewer shows a model', async () => {
  const view = await show('<Viewer :src="model" />', { state: { model } })
  await until(() => view.canvas() && view.pixel(0.5, 0.35)[0] > 200)
  expect(view.pixel(0.5, 0.65)[2]).toBeGreaterThan(200)
})
