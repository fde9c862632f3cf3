import { Color, type WebGLRenderer } from 'three'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import type { Surface } from '../canvas/Surface'
import { CssLayer } from './CssLayer'

/** A surface of DOM alone. Its canvas has no context: it is the background, and what the controls listen on. */
export class CssSurface implements Surface {
  readonly isShared: boolean = false
  readonly isCss: boolean = true
  readonly contextCanvas: HTMLCanvasElement
  readonly renderer: WebGLRenderer
  private readonly layer: CssLayer = new CssLayer()

  constructor(readonly canvas: HTMLCanvasElement) {
    this.contextCanvas = canvas
    // What a stage's settings write to. Only the clear colour means anything here.
    this.renderer = Object.assign(this.layer.renderer, {
      shadowMap: {},
      setClearColor(color: Color, alpha: number) {
        canvas.style.background = new Color(color).getStyle().replace(')', `,${alpha})`)
      },
    }) as unknown as WebGLRenderer
  }

  begin(size: CanvasSize): void {
    this.layer.fit(this.canvas, size)
  }

  present(): void {}

  dispose(): void {
    this.layer.dispose()
  }
}
