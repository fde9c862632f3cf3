import { type Camera, Ray, type Scene, Vector3, type Vector3Like, type WebGLRenderer } from 'three'
import { shallowRef, type ShallowRef } from 'vue'
import type { CanvasSize } from '../../../src/core/shared/canvas/CanvasSize'
import { canvasToBlob, type SnapshotOptions } from '../../../src/core/shared/canvas/canvasToBlob'
import { projectToScreen, rayFromScreen, type ScreenPoint } from '../../../src/core/three/canvas/screenSpace'
import { Stage } from '../../../src/core/three/canvas/Stage'
import type { ThemeColors } from '../../../src/core/shared/canvas/Theme'
import { viewAt } from '../../../src/core/three/canvas/viewAt'
import { createStageScope } from '../../shared/canvas/createStageScope'
import { frameLoop } from '../../shared/loop/frameLoop'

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
  /** The ray through a canvas point, from the camera of a `View` if one is there. */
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
  function screenToRay(x: number, y: number, out: Ray = new Ray()): Ray {
    const lens = viewAt(stage, x, y)
    return rayFromScreen(x - lens.x, y - lens.y, lens.camera, lens.size, out)
  }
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
    worldToScreen: (point, out = { x: 0, y: 0, depth: 0, isVisible: false }) =>
      projectToScreen(point, stage.updateCamera(), stage.size, out),
    screenToWorld: (x, y, distance, out = new Vector3()) => screenToRay(x, y, ray).at(distance, out),
  }
  return { stage, three, theme: shallowRef({}), controlLocks: shallowRef(0) }
}

const scope = /* @__PURE__ */ createStageScope('ThreeCanvas', createStageContext)

/** The stage of the canvas above; else one that waits for the first canvas below. */
export const useStageContext = (caller: string): StageContext => scope.use(caller)

/**
 * Takes the stage that waits above, or a new one: for a canvas, or for a component that hands it on to its own canvas.
 */
export const adoptStage = (state: 'inside' | 'waiting'): StageContext => scope.adopt(state)
