import type { Container, WebGLRenderer } from 'pixi.js'
import { shallowRef, type ShallowRef } from 'vue'
import { PixiStage } from '../../../src/core/pixi/canvas/PixiStage'
import type { CanvasSize } from '../../../src/core/shared/canvas/CanvasSize'
import { canvasToBlob, type SnapshotOptions } from '../../../src/core/shared/canvas/canvasToBlob'
import { createStageScope, type StageScope } from '../../shared/canvas/createStageScope'
import { frameLoop } from '../../shared/loop/frameLoop'

/** A 2D canvas's state and actions: what `usePixi` returns and what a `PixiCanvas`'s template ref has. */
export interface UsePixiReturn {
  /** The container that holds the children, which Pixi calls the stage. Null until Pixi has started. */
  scene: Readonly<ShallowRef<Container | null>>
  /** Null until Pixi has started. On a shared surface, other canvases use it too. */
  renderer: Readonly<ShallowRef<WebGLRenderer | null>>
  /** The element in the page; null until Pixi has started. */
  canvas: Readonly<ShallowRef<HTMLCanvasElement | null>>
  /** Zero until mounted. */
  size: Readonly<ShallowRef<CanvasSize>>
  /** Asks for a redraw. Call it after changing an object by hand outside a frame callback or a pointer listener. */
  invalidate: () => void
  /** Draws now, in any render mode. */
  render: () => void
  /** Draws now, and resolves to the picture as an image file. */
  snapshot: (options?: SnapshotOptions) => Promise<Blob>
}

/** A stage, with the refs that mirror it. */
export interface PixiContext {
  readonly stage: PixiStage
  readonly state: UsePixiReturn
}

function createPixiContext(): PixiContext {
  const stage = new PixiStage(frameLoop)
  const scene = shallowRef<Container | null>(null)
  const renderer = shallowRef<WebGLRenderer | null>(null)
  const canvas = shallowRef<HTMLCanvasElement | null>(null)
  const size = shallowRef(stage.size)
  stage.events.on('change', () => {
    scene.value = stage.scene ?? null
    renderer.value = stage.device?.renderer ?? null
    canvas.value = stage.canvas ?? null
    size.value = stage.size
  })
  function render(): void {
    stage.isStale = true
    if (stage.target) frameLoop.draw(stage.target)
  }
  function snapshot(options: SnapshotOptions = {}): Promise<Blob> {
    render()
    return canvasToBlob(stage.canDraw && stage.size.width && stage.size.height ? stage.canvas : undefined, options)
  }
  return { stage, state: { scene, renderer, canvas, size, render, snapshot, invalidate: stage.invalidate } }
}

export const pixiScope: StageScope<PixiContext> = /* @__PURE__ */ createStageScope('PixiCanvas', createPixiContext)
