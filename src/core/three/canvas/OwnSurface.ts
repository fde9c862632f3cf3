import type { WebGLRenderer } from 'three'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import { contextBudget } from '../../shared/canvas/contextBudget'
import { destroyRenderer } from './destroyRenderer'
import { resizeRenderer } from './resizeRenderer'
import type { Surface } from './Surface'

/** A canvas with its own context. */
export class OwnSurface implements Surface {
  readonly isShared: boolean = false
  readonly canvas: HTMLCanvasElement
  readonly contextCanvas: HTMLCanvasElement

  constructor(readonly renderer: WebGLRenderer) {
    this.canvas = this.contextCanvas = renderer.domElement
    contextBudget.used++
  }

  begin(size: CanvasSize): void {
    resizeRenderer(this.renderer, size)
  }

  present(): void {}

  dispose(): void {
    contextBudget.used--
    destroyRenderer(this.renderer)
  }
}
