import type { Material, Object3D, WebGLRenderer } from 'three'
import type { DioramaError } from '../errors/DioramaError'
import { webglRequired } from '../errors/webglRequired'
import type { CanvasSize } from './CanvasSize'
import { OwnSurface } from './OwnSurface'

type RenderObject = (object: Object3D, scene: unknown, camera: unknown, geometry: unknown, material: Material, group: unknown, lights: unknown, clipping: unknown, pass: unknown) => void

interface Internals {
  renderObject: RenderObject
  setRenderObjectFunction: (render: RenderObject) => void
  _animation: { start: () => void, stop: () => void, setContext: (context: unknown) => void }
  onDeviceLost: (info: unknown) => void
}

const isGlsl = (material: Material): boolean => 'isShaderMaterial' in material || Object.hasOwn(material, 'onBeforeCompile')
const NO_FRAMES = { requestAnimationFrame: (): number => 0, cancelAnimationFrame(): void {} }

/**
 * A canvas with three's `WebGPURenderer`. That runs a frame loop of its own to advance its nodes, which would never
 * sleep, so it is cut off from the display and ticked before each draw.
 */
export class WebGPUSurface extends OwnSurface {
  readonly isLossFinal: boolean = true
  report?: (error: DioramaError) => void
  private readonly refused: WeakSet<Object3D> = new WeakSet()
  private readonly animation: Internals['_animation']

  constructor(renderer: WebGLRenderer) {
    super(renderer)
    const internals = renderer as unknown as Internals
    const { onDeviceLost } = internals
    this.animation = internals._animation
    this.animation.stop()
    this.animation.setContext(NO_FRAMES)
    internals.setRenderObjectFunction((object, scene, camera, geometry, material, group, lights, clipping, pass) => {
      if (!isGlsl(material)) return internals.renderObject(object, scene, camera, geometry, material, group, lights, clipping, pass)
      if (!this.refused.has(object)) queueMicrotask(() => this.report?.(webglRequired(`The GLSL of the material "${material.name || material.type}" on "${object.name || object.type}"`)))
      this.refused.add(object)
    })
    internals.onDeviceLost = (info) => {
      onDeviceLost.call(renderer, info)
      this.canvas.dispatchEvent(new Event('webglcontextlost'))
    }
  }

  override begin(size: CanvasSize): void {
    super.begin(size)
    this.animation.stop()
    this.animation.start()
  }
}
