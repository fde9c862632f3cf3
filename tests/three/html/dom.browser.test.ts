import { describe, expect, test, vi } from 'vitest'
import { inject, provide } from 'vue'
import { scheduler } from 'vue-diorama'
import { gl } from '../../support/gl'
import { mouse, stroke } from '../../support/input'
import { twoBoxes } from '../../support/models'
import { BLUE, GREEN, screenshot } from '../../support/pixels'
import { frame, settle, show, showScene, square, until } from '../../support/three'

const style = 'width: 200px; height: 200px'
const label = view => view.parent.querySelector('button')
const shows = element => element.checkVisibility({ visibilityProperty: true })
const button =
  '<button style="display: block; width: 40px; height: 20px; border: 0; padding: 0; background: lime">{{ text }}</button>'

function centre(element) {
  const { left, top, width, height } = element.getBoundingClientRect()
  return [left + width / 2, top + height / 2]
}

function expectAt(view, element, point) {
  const { x, y } = view.refs.three.worldToScreen(point)
  expect(centre(element)).toEqual([expect.closeTo(x, 0), expect.closeTo(y, 0)])
}

describe('Html', () => {
  test('is pinned to its parent in the same frame, at its anchor, and hides behind the camera and with its parent', async () => {
    const view = await showScene(
      `<ThreeGroup :position :visible><Html :position="[0, 1, 0]" :anchor>${button}</Html></ThreeGroup>`,
      { style, state: { position: [1, 0, 0], visible: true, anchor: undefined, text: '' } },
    )
    expectAt(view, label(view), { x: 1, y: 1, z: 0 })
    await view.set({ position: [-1, -2, 1] })
    expectAt(view, label(view), { x: -1, y: -1, z: 1 })
    await view.set({ position: [0, -1, 0], anchor: [0, 1] })
    expect([centre(label(view)), scheduler.isRunning]).toEqual([[120, 90], false])
    for (const [changes, isShown] of [
      [{ position: [0, -1, 6] }, false],
      [{ position: [0, 0, 0] }, true],
      [{ visible: false }, false],
    ]) {
      await view.set(changes)
      expect(shows(label(view))).toBe(isShown)
    }
  })

  test('stays reactive, injectable, focusable and clickable, and the scene behind gets no click', async () => {
    const [onLabel, onMesh] = [vi.fn(), vi.fn()]
    const Injected = { template: '<i>{{ unit }}</i>', setup: () => ({ unit: inject('unit') }) }
    const view = await showScene(
      `${square('red', '@click="onMesh"')}<Html class="mine" :interactive @click="onLabel">${button}<Injected v-show="false" /></Html>`,
      {
        style,
        components: { Injected },
        state: { text: 'a', onLabel, onMesh, interactive: true },
        setup() {
          provide('unit', 'kW')
        },
      },
    )
    await view.set({ text: '<b>' })
    await mouse.click(100, 100)
    expect([
      view.parent.querySelector('.mine').textContent,
      document.activeElement,
      onLabel.mock.calls.length,
      onMesh.mock.calls.length,
    ]).toEqual(['<b>kW', label(view), 1, 0])
    await view.set({ interactive: false })
    await mouse.click(100, 100)
    expect([onLabel.mock.calls.length, onMesh.mock.calls.length]).toEqual([1, 1])
  })

  test('hides behind geometry when asked, but not on its surface', async () => {
    const view = await showScene(
      `${square('red', 'ref="wall"')}<ThreeGroup ref="empty" /><Html :position="[0, 0.5, z]" :occlude>${button}</Html>`,
      { style, state: { z: -1, occlude: false, text: '' } },
    )
    for (const [changes, isShown] of [
      [{}, true],
      [{ occlude: true }, false],
      [{ occlude: [view.refs.empty] }, true],
      [{ occlude: [view.refs.wall] }, false],
      [{ z: 0 }, true],
    ]) {
      await view.set(changes)
      expect(shows(label(view))).toBe(isShown)
    }
  })

  test('nearer labels lie over farther ones, and can scale with distance', async () => {
    const view = await showScene(
      `<Html :position="[0, 0, 1]" id="near">${button}</Html><Html id="far" :pixels-per-unit="40">${button}</Html>`,
      { style, state: { text: '' } },
    )
    expect(document.elementFromPoint(100, 100).parentElement.id).toBe('near')
    expect(view.parent.querySelector('#far').getBoundingClientRect().width).toBeCloseTo(
      view.refs.three.worldToScreen({ x: 1, y: 0, z: 0 }).x - 100,
      1,
    )
  })

  test('is a hotspot in a Viewer', async () => {
    const view = await show(
      `<Viewer ref="three" :src :animation="false" :azimuth><Html :position="[1, 0, 0.5]" occlude>${button}</Html></Viewer>`,
      { style, state: { src: await twoBoxes(), azimuth: 0.3, text: '' } },
    )
    await until(() => view.picture().coverage())
    expectAt(view, label(view), { x: 1, y: 0, z: 0.5 })
    expect(shows(label(view))).toBe(true)
    await view.set({ azimuth: 3 })
    await settle()
    expect(shows(label(view))).toBe(false)
  })
})

test.each(['Html', 'Css3D'])("the element of %s takes a class, an id and the parent's scoped CSS", async name => {
  const view = await showScene('<Scoped />', {
    components: { Scoped: { __scopeId: 'data-v-1', template: `<ThreeGroup /><${name} id="a" class="b" />` } },
  })
  expect(view.parent.querySelectorAll('#a.b[data-v-1]')).toHaveLength(1)
})

describe('Css3D', () => {
  test('live DOM takes the transform that a mesh would, and leaves with its component', async () => {
    const onClick = vi.fn()
    const view = await showScene(
      `<Css3D v-if="on" :position="[1, 0, 0]" :rotation-y="turn" :pixels-per-unit="20" :billboard><div @click="onClick">${button}</div></Css3D>`,
      {
        style,
        state: { on: true, turn: 0, text: 'a', onClick, billboard: false },
      },
    )
    const edge = (x, z) => view.refs.three.worldToScreen({ x, y: 0, z }).x
    const span = () => [label(view).getBoundingClientRect().left, label(view).getBoundingClientRect().right]
    expect(span()).toEqual([expect.closeTo(edge(0, 0), 0), expect.closeTo(edge(2, 0), 0)])
    await view.set({ turn: 1, text: 'b' })
    expect(span()).toEqual([
      expect.closeTo(edge(1 - Math.cos(1), Math.sin(1)), 0),
      expect.closeTo(edge(1 + Math.cos(1), -Math.sin(1)), 0),
    ])
    await mouse.click(...centre(label(view)))
    await view.set({ billboard: true })
    expect([span()[1], label(view).textContent, onClick.mock.calls.length]).toEqual([
      expect.closeTo(edge(2, 0), 0),
      'b',
      1,
    ])
    await view.set({ on: false })
    expect(view.canvas().parentElement.children).toHaveLength(1)
  })

  test('render-type="css" shows and orbits them with no WebGL context, and can be switched', async () => {
    const view = await showScene(`<Css3D :pixels-per-unit="20">${button}</Css3D><OrbitControls />`, {
      style,
      canvas: ':render-type clear-color="blue"',
      state: { renderType: 'css', text: '' },
    })
    await until(() => label(view))
    const shot = await screenshot(view.parent)
    expect([gl.contexts, shot.at(), shot.at(0.1, 0.1)]).toEqual([0, GREEN, BLUE])
    const { width } = label(view).getBoundingClientRect()
    await stroke('mouse', [20, 20], [50, 20])
    await settle()
    expect(label(view).getBoundingClientRect().width).toBeLessThan(width * 0.7)
    await view.set({ renderType: 'webgl' })
    await frame()
    expect([gl.contexts, (await screenshot(view.parent)).at()]).toEqual([1, GREEN])
  })
})
