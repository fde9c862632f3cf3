import type { Container } from 'pixi.js'
import { type Camera, type Object3D, type OrthographicCamera, Vector3 } from 'three'
import { isShownIn } from '../three/objects/isShownIn'
import { projectToScreen, type ScreenPoint } from '../three/canvas/screenSpace'
import type { Stage } from '../three/canvas/Stage'

/** A container, and the place in the 3D scene that it follows. */
export interface Anchor {
  readonly container: Container
  /** An object, a point in the world, or nothing yet. */
  target: Object3D | Vector3 | undefined
  /** In world axes. */
  readonly offset: Vector3
  pixelsPerUnit: number | undefined
}

const world = /* @__PURE__ */ new Vector3()
const point: ScreenPoint = { x: 0, y: 0, depth: 0, isVisible: false }

/** The anchors of one layer, placed in one pass. */
export class Anchors {
  private readonly anchors: Set<Anchor> = new Set()
  private camera!: Camera
  private top: Container | undefined
  private areMatricesCurrent: boolean = false

  constructor(private readonly host: Stage) {}

  add(anchor: Anchor): void {
    this.anchors.add(anchor)
  }
  delete(anchor: Anchor): void {
    this.anchors.delete(anchor)
  }

  /** `top` is the container whose coordinates are the canvas's. World matrices are current once the scene is drawn. */
  place(top: Container | undefined, areMatricesCurrent: boolean): void {
    if (!this.anchors.size) return
    this.camera = this.host.updateCamera()
    this.top = top
    this.areMatricesCurrent = areMatricesCurrent
    this.anchors.forEach(this.placeOne)
  }

  private readonly placeOne = ({ container, target, offset, pixelsPerUnit }: Anchor): void => {
    const {
      host: { size, scene },
      camera,
    } = this
    const object = target as Object3D | undefined
    if (!target || (object!.isObject3D && !isShownIn(scene, object))) return void (container.renderable = false)
    if (object!.isObject3D && !this.areMatricesCurrent) object!.updateWorldMatrix(true, false)
    if (object!.isObject3D) world.setFromMatrixPosition(object!.matrixWorld)
    else world.copy(target as Vector3)
    const { x, y, depth } = projectToScreen(world.add(offset), camera, size, point)
    const { near = 0, far = Infinity, isOrthographicCamera } = camera as Partial<OrthographicCamera>
    // Beyond the canvas's edge it stays shown, as a part of its content may be inside.
    if (!(container.renderable = depth >= near && depth <= far && Number.isFinite(x + y))) return
    if (container.parent && container.parent !== this.top) container.parent.toLocal(point, undefined, point)
    container.position.set(point.x, point.y)
    if (pixelsPerUnit)
      container.scale.set(
        (camera.projectionMatrix.elements[5]! * size.height) / 2 / (isOrthographicCamera ? 1 : depth) / pixelsPerUnit,
      )
  }
}
