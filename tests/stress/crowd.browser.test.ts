import { expect, test } from 'vitest'
import { nextTick } from 'vue'
import { scheduler, useRenderLoop } from 'vue-diorama'
import { gl } from '../support/gl'
import { frame, layout, settle } from '../support/harness'
import { stroke } from '../support/input'
import { box, toGlb } from '../support/models'
import { picture } from '../support/pixels'
import { census, censusAtRest, totals } from './support/census'
import { eventually } from './support/eventually'
import { litCube, panorama } from './support/files'
import { mountApp } from './support/mountApp'

/** A screen holds three rows, and the next lies beyond the margin in which a canvas starts to draw. */
const [COLUMNS, ROW_HEIGHT, SIZE, ROWS_A_SCREEN] = [5, 240, 40, 3]
const [VIEWERS, CANVASES] = [100, 30]
const PER_SCREEN = COLUMNS * ROWS_A_SCREEN
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i)
const isLit = ([red, , , alpha]) => red > 60 && alpha > 250

async function scrollThroughCrowd() {
  const [items, drawn, ticked] = [[], new Set(), new Set()]
  const Probe = {
    props: ['index'],
    setup(props) {
      useRenderLoop(() => drawn.add(props.index), { phase: 'afterRender' })
      useRenderLoop(() => ticked.add(props.index), { name: 'probe', immediate: false })
    },
    render: () => null,
  }
  // The six with a context of their own are unlit: each would prefilter the sky, which takes seconds without a GPU.
  const view = mountApp(
    `
    <div style="display: grid; grid: auto-flow ${ROW_HEIGHT}px / repeat(${COLUMNS}, 100px); padding-bottom: 2000px">
      <Viewer v-for="(_, i) in ${VIEWERS}" :ref="item => items[i] = item" :src="i < 6 ? unlit : lit" :environment="i < 6 ? null : panorama" :auto-rotate :width="${SIZE}" :height="${SIZE}"><Probe :index="i" /></Viewer>
      <PixiCanvas v-for="(_, i) in ${CANVASES}" :ref="item => items[${VIEWERS} + i] = item" :width="${SIZE}" :height="${SIZE}">
        <PixiGraphics :draw="g => g.rect(0, 0, i + 1, ${SIZE}).fill('red')" /><Probe :index="${VIEWERS} + i" />
      </PixiCanvas>
    </div>`,
    { items, unlit: await toGlb(box('Box', 'red')), lit: litCube, panorama, autoRotate: false },
    { Probe },
  )
  await eventually(
    () =>
      items.every((item, i) => item.renderer && (i >= VIEWERS || (item.model && (i < 6 || item.scene.environment)))),
    nextTick,
  )
  await settle()
  expect(
    [...drawn].sort((a, b) => a - b),
    'drawn before any scrolling',
  ).toEqual(range(0, PER_SCREEN))

  async function scrollToItem(index) {
    scrollTo(0, (index / COLUMNS) * ROW_HEIGHT)
    await layout()
  }
  async function expectWorking(visible, work) {
    drawn.clear()
    ticked.clear()
    scheduler.resume('probe')
    await work()
    scheduler.pause('probe')
    expect([drawn, ticked]).toEqual([new Set(visible), new Set(visible)])
  }

  for (let first = 0; first < items.length; first += PER_SCREEN) {
    const visible = range(first, Math.min(first + PER_SCREEN, items.length))
    await scrollToItem(first)
    await frame()
    const pictures = visible.map(i => picture(items[i].canvas))
    const viewers = visible.filter(i => i < VIEWERS)
    for (const i of viewers)
      items[i].$el.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft', bubbles: true }))
    await expectWorking(visible, () => frame(2, 0.1))
    for (const [at, i] of visible.entries()) {
      if (i >= VIEWERS) {
        expect(pictures[at].box(isLit).width, `the bar of canvas ${i}`).toBe(i - VIEWERS + 1)
      } else {
        expect(pictures[at].coverage(isLit), `the model of Viewer ${i}`).toBeGreaterThan(0.1)
        expect(picture(items[i].canvas).difference(pictures[at]), `the turn of Viewer ${i}`).toBeGreaterThan(0.2)
      }
    }
  }

  await scrollToItem(0)
  await frame(20, 0.1)
  await settle()
  // The first has a context of its own, and the other shares one.
  for (const i of [0, 12]) {
    const { x, y } = items[i].canvas.getBoundingClientRect()
    const from = items[i].camera.position.clone()
    drawn.clear()
    await stroke('mouse', [x + 10, y + 20], [x + 20, y + 20])
    await settle()
    expect([[...drawn], items[i].camera.position.angleTo(from) > 0.5], `a drag on Viewer ${i}`).toEqual([[i], true])
  }

  // On the display's own clock, with every canvas wanting to move and none in view.
  await scrollToItem(items.length + PER_SCREEN)
  scheduler.setTimeSource(null)
  gl.drawCalls = totals.frameRequests = 0
  await expectWorking([], async () => {
    view.state.autoRotate = true
    await layout()
  })
  expect([gl.drawCalls, totals.frameRequests], 'draws, and frame requests with the two of the wait').toEqual([0, 2])
  await scrollToItem(0)
  await eventually(() => gl.drawCalls > 0, nextTick)

  view.unmount()
}

test(
  'of 100 Viewers and 30 PixiCanvases, those on screen draw and the rest cost nothing, in 8 contexts',
  { timeout: 900_000 },
  async () => {
    const before = await censusAtRest()
    await scrollThroughCrowd()
    expect(totals.mostContexts).toBeLessThanOrEqual(8)
    await expect.poll(census).toEqual(before)
  },
)
