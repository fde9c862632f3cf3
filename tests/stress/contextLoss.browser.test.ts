import { BlurFilter } from 'pixi.js'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { nextTick } from 'vue'
import { assetCache } from 'vue-diorama'
import { usePixiAsset } from 'vue-diorama/pixi'
import { loseAndRestore } from '../support/gl'
import { frame, settle } from '../support/harness'
import { holdRequests } from '../support/models'
import { picture, stripes } from '../support/pixels'
import { eventually } from './support/eventually'
import { fontFiles, litCube, panorama } from './support/files'
import { mountApp } from './support/mountApp'
import { Remains } from './support/Remains'

const FILES = {
  cube: litCube,
  sky: await panorama.arrayBuffer(),
  icon: await (await stripes(['blue', 'yellow'])).arrayBuffer(),
}

const flat = `
  <PixiSprite :visible="off !== 'sprite'" :texture="icon" :scale="0.5" />
  <PixiText :visible="off !== 'Pixi text'" text="Hi" :x="12" :style="{ fill: 'red', fontSize: 12 }" />
  <PixiBitmapText :visible="off !== 'bitmap text'" text="Ho" :x="28" :style="{ fill: 'red', fontSize: 12 }" />
  <PixiGraphics :visible="off !== 'filter'" :filters="blur" :draw="g => g.circle(56, 6, 4).fill('lime')" />
  <PixiContainer :visible="off !== 'cached'" :ref="cache"><PixiGraphics :draw="g => g.rect(0, 16, 6, 6).fill('lime')" /></PixiContainer>`
/** Prefiltering a sky for lighting takes seconds without a GPU, so one scene does it. */
const litModel = lighting => `
  <Skybox ref="sky" src="/held/sky" :background="off !== 'sky'" :lighting="${lighting}" :intensity="0.5" />
  <Model ref="cube" src="/held/cube" :visible="off !== 'lit model'" :rotation-y="0.6" />`
const FLAT_PARTS = ['sprite', 'Pixi text', 'bitmap text', 'filter', 'cached', 'sky', 'lit model', '3D in 2D']

/** Each part can be turned off, which shows that the picture depends on it. */
const SCENES = {
  ThreeCanvas: {
    parts: [...FLAT_PARTS, 'shadow', 'text', 'composer', '2D in 3D'],
    contextOf: renderer => renderer.getContext(),
    isComplete: refs => refs.text.measures && refs.layer.renderer && refs.screen.renderer,
    template: `<ThreeCanvas ref="canvas" :context :width="64" :height="64" shadows>
      ${litModel(true)}
      <ThreeDirectionalLight cast-shadow :position="[2, 0, 4]" :shadow-map-size="64" :shadow-intensity="off === 'shadow' ? 0 : 1" />
      <ThreeMesh cast-shadow :position="[-1, -1, 0]"><ThreePlaneGeometry :args="[0.8, 0.8]" /><ThreeMeshBasicMaterial :side="2" /></ThreeMesh>
      <ThreeMesh receive-shadow :position="[-1.5, -1, -1]"><ThreePlaneGeometry :args="[2, 2]" /><ThreeMeshLambertMaterial /></ThreeMesh>
      <BitmapText3D ref="text" :visible="off !== 'text'" :font text="AB" :size="0.5" :position-y="-1.8" />
      <ThreeMesh :position-x="1.6"><ThreePlaneGeometry /><ThreeMeshBasicMaterial>
        <PixiTexture ref="screen" :width="16" :height="16"><PixiSprite :visible="off !== '2D in 3D'" :texture="icon" /></PixiTexture>
      </ThreeMeshBasicMaterial></ThreeMesh>
      <QuickComposer><RGBShiftEffect :amount="off === 'composer' ? 0 : 0.03" /></QuickComposer>
      <PixiLayer ref="layer">${flat}
        <CompositeSprite :visible="off !== '3D in 2D'" :x="48" :y="48" :width="16" :height="16"><ThreeMesh :scale="3"><ThreeBoxGeometry /><ThreeMeshNormalMaterial /></ThreeMesh></CompositeSprite>
      </PixiLayer>
    </ThreeCanvas>`,
  },
  PixiCanvas: {
    parts: FLAT_PARTS,
    contextOf: renderer => renderer.gl,
    isComplete: () => true,
    template: `<PixiCanvas ref="canvas" :context :width="64" :height="64">${flat}
      <CompositeSprite :visible="off !== '3D in 2D'" :x="24" :y="24" :width="40" :height="40">${litModel(false)}<ThreeAmbientLight /></CompositeSprite>
    </PixiCanvas>`,
  },
}

afterEach(() => vi.restoreAllMocks())

describe.each(Object.keys(SCENES))('a %s', name => {
  const { parts, contextOf, isComplete, template } = SCENES[name]
  const Scene = {
    template,
    props: ['context', 'off'],
    setup: () => ({
      icon: usePixiAsset('/held/icon').texture,
      font: fontFiles(),
      blur: new BlurFilter({ strength: 2, quality: 1 }),
      cache: node => node?.object?.cacheAsTexture(true),
    }),
  }

  function mountScene(context) {
    const view = mountApp('<Scene ref="scene" :context :off />', { context, off: '' }, { Scene })
    const refs = () => view.refs.scene.$refs
    return Object.assign(view, {
      canvas: () => refs().canvas,
      picture: () => picture(refs().canvas.canvas),
      loaded: () =>
        eventually(
          () => refs().sky?.texture && refs().cube.model && view.refs.scene.icon && isComplete(refs()),
          nextTick,
        ).then(() => frame(2)),
    })
  }

  /** Sends the first half of each file. Returns the function that sends the rest. */
  async function beginFiles(requests) {
    await eventually(() => requests.length === 3, nextTick)
    const ends = requests.splice(0).map(request => request.begin(FILES[request.url.split('/').at(-1)]))
    return () => ends.forEach(end => end())
  }

  let reference
  async function drawUndisturbed(requests) {
    const view = mountScene('own')
    ;(await beginFiles(requests))()
    await view.loaded()
    const whole = view.picture()
    for (const off of parts) {
      await view.set({ off })
      expect(view.picture().difference(whole), `the picture without its ${off}`).toBeGreaterThan(0)
    }
    view.unmount()
    assetCache.clear()
    return whole
  }

  async function survive(context, remains) {
    const requests = holdRequests()
    reference ??= await drawUndisturbed(requests)
    const view = mountScene(context)
    const finishFiles = await beginFiles(requests)
    const { renderer } = view.canvas()
    const expectPicture = async (scene, when) => {
      await settle()
      expect(scene.picture().difference(reference), when).toBe(0)
    }

    await loseAndRestore(contextOf(renderer))
    await eventually(() => isComplete(view.refs.scene.$refs), nextTick)
    await loseAndRestore(contextOf(renderer), () => {
      finishFiles()
      return view.loaded()
    })
    await expectPicture(view, 'after losses during a load')

    let late
    await loseAndRestore(contextOf(renderer), async () => {
      await view.set({ off: 'sprite' })
      await view.set({ off: '' })
      if (context === 'shared') late = mountScene(context)
      await frame()
    })
    await expectPicture(view, 'after a loss with everything drawn')
    if (late) await late.loaded().then(() => expectPicture(late, 'of a canvas that was mounted during the loss'))

    remains.add(renderer)
    remains.addTree(view.canvas().scene)
    view.unmount()
    late?.unmount()
    await frame()
    fetch.mockClear()
  }

  test.each(['own', 'shared'])(
    'on the %s surface shows the same picture after each loss, and can still be freed',
    { timeout: 600_000 },
    async context => {
      const remains = new Remains()
      await survive(context, remains)
      await expect.poll(() => remains.count()).toEqual({})
    },
  )
})
