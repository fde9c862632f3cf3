import { type Camera, Matrix4, type Object3D, type OrthographicCamera, type PerspectiveCamera, type Scene } from 'three'
import { CSS3DRenderer } from 'three/addons/renderers/CSS3DRenderer.js'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'

const projection = /* @__PURE__ */ new Matrix4()
const step = /* @__PURE__ */ new Matrix4()

/**
 * The transform from the world to the layer's pixels, and the CSS `perspective` that completes it. It differs from
 * three's in two ways, both for WebKit. The perspective is no part of it, as WebKit would draw the scene flat and a few
 * pixels wide. And it turns about the corner, as WebKit rounds a centre to whole pixels, which here are world units.
 */
function viewStyle(camera: Camera, { width, height }: CanvasSize): { transform: string; perspective: string } {
  const { view, isOrthographicCamera, left, right, top, bottom } = camera as OrthographicCamera
  const focalLength = (camera.projectionMatrix.elements[5]! * height) / 2
  // three applies the rest of a view offset to the element above.
  const scale = view?.enabled ? view.height / view.fullHeight : 1
  projection.makeTranslation(width / 2, height / 2, 0).multiply(step.makeScale(scale, -scale, 1))
  if (isOrthographicCamera) {
    projection.multiply(step.makeScale(focalLength, focalLength, 1))
    projection.multiply(step.makeTranslation(-(left + right) / 2, -(top + bottom) / 2, 0))
  } else {
    projection.multiply(step.makeTranslation(0, 0, focalLength))
  }
  return {
    transform: `matrix3d(${projection.multiply(camera.matrixWorldInverse).elements})`,
    perspective: (camera as PerspectiveCamera).isPerspectiveCamera ? `${focalLength}px` : '',
  }
}

/** three's CSS renderer, laid over a canvas. */
export class CssLayer {
  readonly renderer: CSS3DRenderer = new CSS3DRenderer()
  private size: CanvasSize | undefined

  constructor() {
    this.renderer.domElement.style.cssText =
      'position:absolute;left:0;top:0;z-index:-1;overflow:clip;pointer-events:none'
    // A stage whose only renderer this is calls `render` itself.
    const { render } = this.renderer
    this.renderer.render = (scene, camera) => {
      render.call(this.renderer, scene, camera)
      this.placeCamera(camera)
    }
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

  private placeCamera(camera: Camera): void {
    if (!this.size) return
    const viewElement = this.renderer.domElement.firstElementChild as HTMLElement
    const { style } = viewElement.firstElementChild as HTMLElement
    const { transform, perspective } = viewStyle(camera, this.size)
    viewElement.style.perspective = perspective
    style.transform = transform
    style.transformOrigin = '0 0'
    // Each `Css3D` is as wide as this element, and its centre must be a whole pixel too.
    style.width = `${Math.ceil(this.size.width / 2) * 2}px`
  }
}
