import { afterEach, describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { gl } from '../../support/gl'
import { mouse, stroke } from '../../support/input'
import { riggedSquare, twoBoxes } from '../../support/models'
import { frame, settle, show, showScene, square, until } from '../../support/three'

const style = 'width: 100px; height: 100px'
const isGreen = ([red, green, blue, alpha]) => green > 100 && red < 160 && blue < 60 && alpha > 100

afterEach(() => commands.mouse('move', 700, 550))

describe('BoxHelper', () => {
  test('boxes its parent, follows it, its colour and its visibility, and is freed', async () => {
    const view = await showScene(
      '<ThreeMesh :position-x="x" :material-visible="false"><ThreePlaneGeometry /><BoxHelper v-if="on" :color :visible /></ThreeMesh>',
      {
        style,
        state: { on: false, x: 0, color: 'lime', visible: true },
      },
    )
    const idle = gl.live()
    await view.set({ on: true })
    expect(view.picture().box(isGreen)).toMatchObject({
      left: expect.closeTo(39, -0.6),
      right: expect.closeTo(61, -0.6),
    })
    await view.set({ x: 1 })
    expect(view.picture().box(isGreen).left).toBeCloseTo(60, -0.6)
    await view.set({ color: 'red' })
    expect(view.picture().coverage(isGreen)).toBe(0)
    await view.set({ color: 'lime', visible: false })
    await settle(1)
    expect(view.picture().coverage(isGreen)).toBe(0)
    await view.set({ on: false })
    expect(gl.live()).toEqual(idle)
  })

  test('follows a skinned animation, and hides with no target or one that has left', async () => {
    const view = await showScene(
      '<Model v-if="on" ref="model" :src animation :animation-loop="false" /><ThreeGroup><BoxHelper :target color="lime" /></ThreeGroup>',
      {
        style,
        state: { src: await riggedSquare(), target: undefined, on: true },
      },
    )
    await until(() => view.refs.model.model)
    expect(view.picture().coverage(isGreen)).toBe(0)
    await view.set({ target: view.refs.model.model })
    await settle()
    expect(view.picture().box(isGreen).right).toBeCloseTo(82, -0.6)
    await view.set({ on: false })
    expect(view.picture().coverage(isGreen)).toBe(0)
  })
})

describe('Viewer', () => {
  async function showViewer(attributes, state) {
    const view = await show(
      `<Viewer ref="viewer" :src :animation="false" :azimuth="0" :shadow="0" v-bind="colors" ${attributes} />`,
      {
        style,
        state: { src: await twoBoxes(), colors: { hoverColor: 'lime' }, ...state },
      },
    )
    await until(() => view.picture().coverage())
    return view
  }

  test('hovers, selects through v-model, and clears on a miss or Escape', async () => {
    const onSelect = vi.fn()
    const view = await showViewer('v-model:selected="selected" @select="onSelect"', { selected: null, onSelect })
    await mouse.move(25, 50)
    expect([view.picture().box(isGreen).right < 50, view.canvas().style.cursor]).toEqual([true, 'pointer'])
    await view.set({ colors: { selectionColor: 'lime' } })
    await mouse.click(75, 50)
    await mouse.away()
    expect([view.state.selected === view.refs.viewer.nodes.Right, view.picture().box(isGreen).left > 50]).toEqual([
      true,
      true,
    ])
    await mouse.click(50, 5)
    await view.set({ selected: 'Left' })
    expect(view.picture().box(isGreen).right).toBeLessThan(50)
    await commands.key('press', 'Escape')
    await frame()
    expect([onSelect.mock.calls.map(([object]) => object?.name ?? null), view.picture().coverage(isGreen)]).toEqual([
      ['Right', null, null],
      0,
    ])
  })

  test('unasked it shows no boxes, and a double click still focuses', async () => {
    const view = await showViewer('')
    await mouse.dblclick(75, 50)
    await settle()
    expect([view.picture().coverage(isGreen), view.pixel()[2] > 200, view.pixel(0.35, 0.5)[2] > 200]).toEqual([
      0,
      true,
      true,
    ])
  })
})

describe('TransformControls', () => {
  test('an arrow moves the object along its axis in steps, while the camera holds still and nothing is clicked', async () => {
    const log = []
    const view = await showScene(
      `${square('black', 'ref="mesh" :scale="0.1"').replace('</ThreeMesh>', '<TransformControls :size="2" :translation-snap="0.5" v-on="listeners" /></ThreeMesh>')}<OrbitControls />`,
      {
        style: 'width: 200px; height: 200px',
        canvas: '@pointer-missed="log.push(`missed`)"',
        state: {
          log,
          listeners: Object.fromEntries(
            ['start', 'change', 'end'].map(name => [name, ({ type }) => log.push(`${name} ${type}`)]),
          ),
        },
      },
    )
    await stroke('mouse', [135, 100], [180, 120])
    await settle()
    expect([view.refs.mesh.object.position.toArray(), view.refs.three.camera.position.x, log]).toEqual([
      [1, 0, 0],
      0,
      ['start Mesh', 'change Mesh', 'end Mesh'],
    ])
    await stroke('mouse', [178, 100])
    expect(log).not.toContain('missed')
  })

  test('follows its target and mode, hides without one, and is freed', async () => {
    const view = await showScene(
      `<ThreeGroup ref="group" /><TransformControls v-if="on" :target :mode /><OrbitControls />`,
      { style, state: { on: false, target: null, mode: 'translate' } },
    )
    const idle = gl.live()
    const drawn = () => view.picture().coverage(color => color[3] > 0)
    await view.set({ on: true })
    expect(drawn()).toBe(0)
    await view.set({ target: view.refs.group })
    const arrows = view.picture()
    await view.set({ mode: 'rotate' })
    expect([drawn() > 0, view.picture().difference(arrows) > 0]).toEqual([true, true])
    await settle(2)
    await view.set({ on: false })
    expect([gl.live(), drawn(), view.canvas().style.touchAction]).toEqual([idle, 0, 'none'])
  })
})
