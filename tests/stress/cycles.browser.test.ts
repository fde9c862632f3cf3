import { expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { getCurrentInstance, nextTick } from 'vue'
import { assetCache } from 'vue-diorama'
import { usePixiAsset } from 'vue-diorama/pixi'
import { gl } from '../support/gl'
import { frame } from '../support/harness'
import { picture, stripes } from '../support/pixels'
import { censusAtRest, totals } from './support/census'
import { eventually } from './support/eventually'
import { draco, fontFiles, litCube, panorama } from './support/files'
import { mountApp } from './support/mountApp'
import { Remains } from './support/Remains'

/** Bytes a cycle. Pixi's cache of 1,000 text measurements is still filling, and so are the browser's records. */
const MAX_GROWTH = 5000
const icon = await stripes(['blue'])
/** Copies, so that two scenes share nothing through the cache. */
const copyFiles = () => ({
  draco: draco.slice(),
  cube: litCube.slice(),
  sky: panorama.slice(),
  icon: icon.slice(),
  font: fontFiles(),
})

const FullScene = {
  props: ['files', 'context'],
  setup: props => ({ icon: usePixiAsset(props.files.icon).texture, instance: getCurrentInstance() }),
  template: `
    <ThreeCanvas ref="three" :context :width="32" :height="32" theme="auto">
      <OrbitControls />
      <Skybox ref="sky" :src="files.sky" />
      <Model ref="cube" :src="files.cube" :position-x="1" @click="() => {}" />
      <Model ref="draco" :src="files.draco" :position-x="-1"><Html occlude :position="[0, 1, 0]">Label</Html></Model>
      <BitmapText3D ref="text" :font="files.font" text="AB" :position-y="-1.5" />
      <QuickComposer><VignetteEffect /><RGBShiftEffect :amount="0.03" /></QuickComposer>
      <PixiLayer ref="layer">
        <PixiSprite :texture="icon" :scale="0.5" @click="() => {}" />
        <PixiText text="Hi" :x="16" :style="{ fill: 'white', fontSize: 10 }" />
        <PixiGraphics :draw="g => g.rect(0, 28, 4, 4).fill('lime')" />
      </PixiLayer>
    </ThreeCanvas>`,
}

function isComplete({ $refs: { sky, cube, draco, text, layer }, icon }) {
  return sky?.texture && cube.model && draco.model && text.measures && layer.renderer && icon
}

async function showScene(context, files) {
  const view = mountApp('<FullScene ref="scene" :files :context />', { files, context }, { FullScene })
  // Each half-loaded state would have shaders of its own to compile.
  await eventually(() => isComplete(view.refs.scene), nextTick)
  await frame()
  return view
}

/** Mounts the scene, points at it, and unmounts it. Returns its picture. */
async function cycle(context, files, remains) {
  const view = await showScene(context, files)
  const {
    $refs: { three, layer },
    instance,
  } = view.refs.scene
  const { left, top } = three.canvas.getBoundingClientRect()
  three.canvas.dispatchEvent(
    new PointerEvent('pointermove', { clientX: left + 23, clientY: top + 16, pointerType: 'mouse', bubbles: true }),
  )
  await frame()
  const drawn = picture(three.canvas)
  remains.addTree(three.scene)
  remains.addTree(layer.scene)
  remains.add(instance, three.camera, view.element)
  if (context === 'own') remains.add(three.renderer, layer.renderer)
  view.unmount()
  await frame()
  return drawn
}

test('200 full scenes come and go on a context that stays, and leave nothing', { timeout: 900_000 }, async () => {
  // Its shaders stay compiled, which is most of a cycle's time without a GPU. three counts their users.
  const kept = copyFiles()
  const keeper = await showScene('shared', kept)
  const { info } = keeper.refs.scene.$refs.three.renderer
  // Pixi frees what has not been drawn for a minute, which would hide a leak on a slow machine.
  keeper.refs.scene.$refs.layer.renderer.gc.enabled = false
  const countUsers = () => info.programs.reduce((sum, program) => sum + program.usedTimes, 0)
  const [files, remains, heap] = [copyFiles(), new Remains(), []]
  const first = await cycle('shared', files, remains)
  const [before, live, users] = [await censusAtRest(), gl.live(), countUsers()]
  totals.workers = 0

  for (let count = 1; count <= 200; count++) {
    // Every 50th decodes and prefilters anew. The others take the sky that stays, and the rest from the cache.
    const isFresh = count % 50 === 0
    if (isFresh) for (const file of Object.values(files)) assetCache.clear(file)
    const drawn = await cycle('shared', isFresh ? files : { ...files, sky: kept.sky }, remains)
    expect([drawn.difference(first), gl.live(), countUsers()], `cycle ${count}`).toEqual([0, live, users])
    if (!isFresh) continue
    await expect.poll(() => remains.count()).toEqual({})
    expect(await censusAtRest()).toEqual(before)
    if (count % 100 === 0) heap.push(await commands.measureHeap())
  }
  expect([first.coverage(), totals.workers > 0], 'the scene was drawn, and a worker had to end').toEqual([1, true])
  expect((heap[1] - heap[0]) / 100, 'bytes a cycle').toBeLessThan(MAX_GROWTH)
})

test('full scenes with a context of their own give it back, and leave nothing', { timeout: 900_000 }, async () => {
  const [files, remains] = [copyFiles(), new Remains()]
  const first = await cycle('own', files, remains)
  const before = await censusAtRest()
  totals.mostContexts = 0
  for (let count = 0; count < 2; count++) expect((await cycle('own', files, remains)).difference(first)).toBe(0)
  await expect.poll(() => remains.count()).toEqual({})
  expect([await censusAtRest(), gl.contexts, totals.mostContexts]).toEqual([before, 0, 1])
})
