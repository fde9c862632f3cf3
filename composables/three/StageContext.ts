import { injectLocal, provideLocal } from '@vueuse/core'
import { type Camera, Ray, type Scene, Vector3, type Vector3Like, type WebGLRenderer } from 'three'
import { getCurrentInstance, type InjectionKey, onScopeDispose, shallowRef, type ShallowRef } from 'vue'
import { DioramaError } from '../../src/core/errors/DioramaError'
import type { CanvasSize } from '../../src/core/stage/CanvasSize'
import { canvasToBlob, type SnapshotOptions } from '../../src/core/stage/canvasToBlob'
import { projectToScreen, rayFromScreen, type ScreenPoint } from '../../src/core/stage/screenSpace'
import { Stage } from '../../src/core/stage/Stage'
import type { ThemeColors } from '../../src/core/stage/Theme'
import { frameLoop } from '../shared/frameLoop'

/** A canvas's state and actions: what `useThree` returns and what a `ThreeCanvas`'s template ref has. */
export interface UseThreeReturn {
  /** The active scene. */
  scene: Readonly<ShallowRef<Scene>>
  /** The active camera. */
  camera: Readonly<ShallowRef<Camera>>
  /** Null until mounted. On a shared surface, other canvases use it too. */
  renderer: Readonly<ShallowRef<WebGLRenderer | null>>
  /** The element in the page; null until mounted. */
  canvas: Readonly<ShallowRef<HTMLCanvasElement | null>>
  /** Zero until mounted. */
  size: Readonly<ShallowRef<CanvasSize>>
  /** Asks for a redraw. Call it after changing an object by hand outside a frame callback. */
  invalidate: () => void
  /** Draws now, in any render mode. */
  render: () => void
  /** Draws now, and resolves to the picture as an image file. */
  snapshot: (options?: SnapshotOptions) => Promise<Blob>
  /** Where a world point is on the canvas. */
  worldToScreen: (point: Vector3Like, out?: ScreenPoint) => ScreenPoint
  /** The world point at `distance` along the ray through a canvas point. */
  screenToWorld: (x: number, y: number, distance: number, out?: Vector3) => Vector3
  /** The ray through a canvas point. */
  screenToRay: (x: number, y: number, out?: Ray) => Ray
}

/** A stage, with the refs that mirror it. */
export interface StageContext {
  readonly stage: Stage
  readonly three: UseThreeReturn
  readonly theme: ShallowRef<ThemeColors>
  /** How many drags are holding the camera controls still. */
  readonly controlLocks: ShallowRef<number>
}

interface ProvidedStage {
  readonly context: StageContext
  /** A canvas gives `inside`. A composable above one gives `waiting`, which a canvas below makes `adopted`. */
  state: 'inside' | 'waiting' | 'adopted'
}

const stageKey: InjectionKey<ProvidedStage> = /* @__PURE__ */ Symbol('stage')
const ray = /* @__PURE__ */ new Ray()

function createStageContext(): StageContext {
  const stage = new Stage(frameLoop)
  const scene = shallowRef(stage.scene)
  const camera = shallowRef(stage.camera)
  const renderer = shallowRef<WebGLRenderer | null>(null)
  const canvas = shallowRef<HTMLCanvasElement | null>(null)
  const size = shallowRef(stage.size)
  stage.events.on('change', () => {
    scene.value = stage.scene
    camera.value = stage.camera
    renderer.value = stage.surface?.renderer ?? null
    canvas.value = stage.surface?.canvas ?? null
    size.value = stage.size
  })
  const render = (): void => frameLoop.draw(stage.target)
  const screenToRay = (x: number, y: number, out: Ray = new Ray()): Ray => rayFromScreen(x, y, stage.updateCamera(), stage.size, out)
  const three: UseThreeReturn = {
    scene,
    camera,
    renderer,
    canvas,
    size,
    render,
    screenToRay,
    invalidate: stage.invalidate,
    snapshot(options = {}) {
      render()
      return canvasToBlob(stage.canDraw && !stage.surface!.isCss ? stage.surface!.canvas : undefined, options)
    },
    worldToScreen: (point, out = { x: 0, y: 0, depth: 0, isVisible: false }) => projectToScreen(point, stage.updateCamera(), stage.size, out),
    screenToWorld: (x, y, distance, out = new Vector3()) => screenToRay(x, y, ray).at(distance, out),
  }
  return { stage, three, theme: shallowRef({}), controlLocks: shallowRef(0) }
}

/** The stage of the canvas above; else one that waits for the first canvas below. */
export function useStageContext(caller: string): StageContext {
  if (!getCurrentInstance()) throw new DioramaError('no-canvas', `${caller} was called outside a component. Call it in setup, inside or above a <ThreeCanvas>.`)
  const above = injectLocal(stageKey, undefined)
  if (above && above.state !== 'adopted') return above.context
  const context = createStageContext()
  provideLocal(stageKey, { context, state: 'waiting' })
  return context
}

/** Takes the stage that waits above, or a new one: for a canvas, or for a component that hands it on to its own canvas. */
export function adoptStage(state: 'inside' | 'waiting'): StageContext {
  const above = injectLocal(stageKey, undefined)
  const isWaiting = above?.state === 'waiting'
  const context = isWaiting ? above.context : createStageContext()
  if (isWaiting) {
    above.state = 'adopted'
    onScopeDispose(() => { above.state = 'waiting' })
  }
  provideLocal(stageKey, { context, state })
  return context
}
