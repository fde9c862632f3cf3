import type { Camera, Object3D, Scene } from 'three'
import { CSS3DRenderer } from 'three/addons/renderers/CSS3DRenderer.js'
import type { CanvasSize } from '../stage/CanvasSize'

/** three's CSS renderer, laid over a canvas. */
export class CssLayer {
  readonly renderer: CSS3DRenderer = new CSS3DRenderer()
  private size: CanvasSize | undefined

  constructor() {
    this.renderer.domElement.style.cssText = 'position:absolute;left:0;top:0;z-index:-1;overflow:clip;pointer-events:none'
  }

  fit(canvas: HTMLCanvasElement, size: CanvasSize): void {
    const { domElement } = this.renderer
    if (domElement.parentNode !== canvas.parentNode) canvas.after(domElement)
    if (size !== this.size) this.renderer.setSize(size.width, size.height)
    this.size = size
  }

  draw(scene: Object3D, camera: Camera): void {
    this.renderer.render(scene as Scene, camera)
  }

  dispose(): void {
    this.renderer.domElement.remove()
  }
}
