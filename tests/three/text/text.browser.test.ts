import { describe, expect, inject, test } from 'vitest'
import { commands } from 'vitest/browser'
import { useBMFont } from 'vue-diorama'
import { blocks, savers, writers } from '../../shared/text/fonts'
import { gl, loseAndRestore } from '../../support/gl'
import { BLUE, CLEAR, GREEN, RED, stripes, WHITE } from '../../support/pixels'
import { frame, settle, showScene, until } from '../../support/three'
import { errorsOf, expectFreed } from '../effects/support'
import { flat } from '../instances/support'

const page = (...colors) => stripes(colors, { width: 20, height: 10 })
/** A is red, B is green, and 😀, on the second page, is clear above and blue below. */
const filesOf = async (font = { ...blocks, chars: blocks.chars.toReversed() }) =>
  new Map([
    ['blocks.fnt', new Blob([writers.text(font)])],
    ['first page.png', await page('red', 'lime')],
    ['second.png', await stripes(['transparent', 'blue'], { rows: true, width: 20, height: 10 })],
  ])
const isInk = ([, , , alpha]) => alpha > 128

async function showText(attributes, state, options = {}) {
  const view = await showScene(`${flat}<BitmapText3D ref="label" :font :text ${attributes} />`, {
    ...options,
    state: { ...state, font: state.font ?? (await filesOf()) },
  })
  await until(() => view.refs.label.measures)
  await frame()
  return view
}

test('draws glyphs of several pages and beyond the BMP, upright, in world units, and follows its text', async () => {
  const view = await showText(':size="2"', { text: 'AB😀' })
  expect([view.pixel(0.25), view.pixel(0.5), view.pixel(0.75, 0.43), view.pixel(0.75, 0.57)]).toEqual([
    RED,
    GREEN,
    CLEAR,
    BLUE,
  ])
  expect(view.picture().box(isInk)).toMatchObject({ left: 8, width: 48, height: 16 })
  const { Buffer } = gl.live()
  await view.set({ text: 'B' })
  expect([view.picture().box(isInk).width, view.pixel(), gl.live().Buffer]).toEqual([16, GREEN, Buffer])
  await view.set({ text: 'A'.repeat(40) })
  expect(view.picture().box(isInk).width).toBe(64)
  await view.set({ text: '' })
  expect(view.picture().coverage(isInk)).toBe(0)
  await settle(2)
})

test('wraps, aligns and anchors, and tells its measures', async () => {
  const layouts = []
  const view = await showText(':max-width="2.5" align="right" :anchor-x :anchor-y @layout="onLayout"', {
    text: 'AA A',
    anchorX: 'left',
    anchorY: 'top',
    onLayout: measures => layouts.push(measures),
  })
  expect(view.picture().box(isInk)).toMatchObject({ left: 32, top: 32, width: 16, height: 16 })
  expect([view.pixel(36 / 64, 44 / 64), view.pixel(44 / 64, 44 / 64)]).toEqual([CLEAR, RED])
  expect(layouts).toEqual([{ width: 2, height: 2, lines: ['AA', 'A'], missing: [] }])
  await view.set({ anchorX: 'right', anchorY: 'baseline' })
  expect(view.picture().box(isInk)).toMatchObject({ right: 32, top: 24 })
  await view.set({ anchorX: 'middle' })
  expect(view.takeErrors()).toMatchObject([
    { code: 'invalid-prop', message: expect.stringContaining('"left", "center", "right"') },
  ])
  expect(view.picture().box(isInk).right).toBe(32)
})

test("a missing glyph is a hollow box in the text's colour", async () => {
  const view = await showText(':size="8" color="blue"', { text: '<' })
  expect([view.pixel(), view.pixel(0.3, 0.6)]).toEqual([CLEAR, BLUE])
  expect(view.refs.label.measures.missing).toEqual(['<'])
})

test('an opaque grey page is a mask, and a distance field is sharp when large', async () => {
  const files = await filesOf({ ...blocks, chars: [{ ...blocks.chars[0], width: 20, xadvance: 20 }] })
  files.set('first page.png', await page('black', '#555', '#aaa', 'white'))
  const view = await showScene(`${flat}<BitmapText3D :font="font" text="A" :size="4" />`, {
    state: { type: undefined },
    setup: state => ({ font: useBMFont(files, { type: () => state.type }).font }),
  })
  const soft = () => view.picture().coverage(([, , , alpha]) => alpha > 20 && alpha < 235)
  await until(() => view.pixel(0.95)[3])
  expect([view.pixel(0.05), view.pixel(0.95), soft() > 0.2]).toEqual([CLEAR, WHITE, true])
  await view.set({ type: 'sdf' })
  await until(() => soft() < 0.02)
  expect([view.pixel(0.45), view.pixel(0.55)]).toEqual([CLEAR, WHITE])
})

test('a bad font or a missing page is named, and the text stays', async () => {
  const view = await showText('', { text: 'A' })
  await view.set({ font: new File([writers.text(blocks).replace('x=10', 'x=ten')], 'bad.fnt') })
  expect(await errorsOf(view)).toMatchObject([
    { code: 'invalid-font', message: expect.stringContaining('"bad.fnt", line 7,') },
  ])
  await view.set({ font: new File([writers.xml(blocks)], 'lonely.xml') })
  expect(await errorsOf(view)).toMatchObject([
    { code: 'not-found', message: expect.stringContaining('needs the image "first page.png"') },
  ])
  await loseAndRestore(view.refs.three.renderer.getContext())
  await frame()
  expect(view.pixel()).toEqual(RED)
})

test('a click between two letters is a click on the text', async () => {
  const clicks = []
  const view = await showText('@click="onClick"', { text: 'A A', onClick: event => clicks.push(event.object) })
  await commands.mouse('click', 32, 10)
  await commands.mouse('click', 32, 32)
  await until(() => clicks.length)
  expect(clicks).toEqual([view.refs.label.object])
})

test("many texts share a font's pages, and free them", async () => {
  const font = await filesOf()
  const template = '<BitmapText3D v-for="i in 5" ref="labels" :font text="A😀x" />'
  await expectFreed(template, { state: { font }, isReady: view => view.refs.labels[0]?.measures })
  const view = await showScene(`<template v-if="on">${template}</template>`, { state: { font, on: false } })
  const { Texture } = gl.live()
  await view.set({ on: true })
  await until(() => gl.live().Texture > Texture)
  expect(gl.live().Texture - Texture).toBe(2)
})

describe.skipIf(!inject('hasSamples'))('real fonts', () => {
  test.each([
    ['Lato/Lato-Regular-32.fnt', 'bitmap'],
    ['Desyrel/desyrel.xml', 'bitmap'],
    ['Roboto-msdf-json/Roboto-msdf.json', 'msdf'],
    ['Roboto-msdf-xml/Roboto-Regular.fnt', 'msdf'],
  ])('%s draws an L that stands on the baseline, however the file is saved', async (path, type) => {
    const url = new URL(`/samples/fonts/${path}`, location.href)
    let loaded
    const view = await showScene(
      `${flat}<BitmapText3D :font text="L" :size="5" anchor-x="left" anchor-y="baseline" :position="[-2, -2, 0]" />`,
      {
        state: { source: url },
        setup: state => ({ font: (loaded = useBMFont(() => state.source)).font }),
      },
    )
    await loaded
    await frame()
    const first = view.picture()
    const { left, right, top, bottom, height } = first.box(isInk)
    expect(loaded.font.value.type).toBe(type)
    expect(Math.abs(bottom - 48)).toBeLessThanOrEqual(path.startsWith('Desyrel') ? 6 : 2)
    expect(Math.abs(left - 19)).toBeLessThanOrEqual(3)
    expect(Math.abs(height - 29)).toBeLessThanOrEqual(5)
    expect(first.at((right - 2) / 64, (top + 8) / 64)[3], 'the open corner').toBeLessThan(30)

    const text = await (await fetch(url)).text()
    const pages = await Promise.all(
      text
        .match(/[\w.-]+\.png/g)
        .map(async name => new File([await (await fetch(new URL(name, url))).blob()], `my ${name}`)),
    )
    for (const save of Object.values(savers)) {
      await view.set({ source: [new File([save(text.replace(/[\w.-]+\.png/g, 'my $&'))], 'font.fnt'), ...pages] })
      await loaded
      await frame()
      expect([loaded.error.value, view.picture().difference(first)]).toEqual([null, 0])
    }
  })
})
