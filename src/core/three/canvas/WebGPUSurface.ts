import type { Material, Object3D, WebGLRenderer } from 'three'
import type { DioramaError } from '../../shared/errors/DioramaError'
import { webglRequired } from '../../shared/errors/webglRequired'
import { forgetNodes, takeOverFrameLoop } from '../internals/webgpu'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import { OwnSurface } from './OwnSurface'

type RenderObject = (
  object: Object3D,
  scene: unknown,
  camera: unknown,
  geometry: unknown,
  material: Material,
  group: unknown,
  lights: unknown,
  clipping: unknown,
  pass: unknown,
) => void

/** The part of `WebGPURenderer` that is used here. Its own types would bring in all of three/webgpu. */
interface NodeRenderer {
  renderObject: RenderObject
  setRenderObjectFunction: (render: RenderObject) => void
  onDeviceLost: (info: unknown) => void
}

const isGlsl = (material: Material): boolean =>
  'isShaderMaterial' in material || Object.hasOwn(material, 'onBeforeCompile')

/**
 * A canvas with three's `WebGPURenderer`. That runs a frame loop of its own to advance its nodes, which would never
 * sleep, so it is cut off from the display and ticked before each draw.
 */
export class WebGPUSurface extends OwnSurface {
  readonly isLossFinal: boolean = true
  report?: (error: DioramaError) => void
  private readonly refused: WeakSet<Object3D> = new WeakSet()
  private readonly tick: (() => void) | undefined

  constructor(renderer: WebGLRenderer) {
    super(renderer)
    const nodeRenderer = renderer as unknown as NodeRenderer
    const { onDeviceLost } = nodeRenderer
    this.tick = takeOverFrameLoop(renderer)
    nodeRenderer.setRenderObjectFunction((object, scene, camera, geometry, material, group, lights, clipping, pass) => {
      if (!isGlsl(material))
        return nodeRenderer.renderObject(object, scene, camera, geometry, material, group, lights, clipping, pass)
      if (!this.refused.has(object))
        queueMicrotask(() =>
          this.report?.(
            webglRequired(
              `The GLSL of the material "${material.name || material.type}" on "${object.name || object.type}"`,
            ),
          ),
        )
      this.refused.add(object)
    })
    nodeRenderer.onDeviceLost = info => {
      onDeviceLost.call(renderer, info)
      this.canvas.dispatchEvent(new Event('webglcontextlost'))
    }
  }

  override begin(size: CanvasSize): void {
    super.begin(size)
    this.tick?.()
  }

  override dispose(): void {
    super.dispose()
    forgetNodes(this.renderer)
  }
}
