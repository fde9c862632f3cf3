import type { FrameTarget } from '../loop/FrameTarget'

/** A point on a canvas, in CSS pixels from its top left. */
export interface CanvasPoint {
  x: number
  y: number
}

/** An object of a scene as plain data. Values at their defaults are left out, and numbers have four decimals. */
export interface SceneGraphNode {
  /** Such as `Mesh` or `Sprite`. */
  type: string
  /** three's `name`, or Pixi's `label`. */
  name?: string
  /** Present only if it is false. */
  visible?: boolean
  /** Within its parent. */
  position?: number[]
  /** In radians: three angles in 3D, one in 2D. */
  rotation?: number[]
  /** For each axis. */
  scale?: number[]
  /** The type of its geometry. */
  geometry?: string
  /** The type of its first material. */
  material?: string
  /** That of its first material or of a light, or Pixi's `tint`, as `#rrggbb`. */
  color?: string
  /** Of a Pixi text. */
  text?: string
  /** In the engine's order. */
  children?: SceneGraphNode[]
}

/** What the objects of both engines have. */
export interface SceneObject {
  readonly parent: SceneObject | null
  readonly children: readonly SceneObject[]
}

/** The scene of a canvas, a layer or a texture of either engine, as a test sees it. */
export interface TestStage {
  readonly root: SceneObject | undefined
  /** The element in the page, if the pointer reaches this scene through it. */
  readonly canvas: HTMLCanvasElement | undefined
  readonly target: FrameTarget | undefined
  namesOf(object: SceneObject): string[]
  /** Describes it without its children. Values may be undefined, and numbers are not yet rounded. */
  describe(object: SceneObject): SceneGraphNode
  /** Whether a pointer at this point is on one of its objects. */
  isHit(point: CanvasPoint): boolean
  /** A point at which the pointer is on the object. Throws if there can be none. */
  aim(object: SceneObject, instanceId: number | undefined): CanvasPoint
  /** Undoes what the last `aim` arranged. */
  release?(): void
}

/** An object and all below it, parents first. */
export function flatten<T extends SceneObject>(object: T): T[] {
  return [object, ...object.children.flatMap(child => flatten(child as T))]
}

/** Whether an object is `ancestor` or lies below it. */
export function isWithin(object: SceneObject | null | undefined, ancestor: SceneObject | undefined): boolean {
  return !!object && (object === ancestor || isWithin(object.parent, ancestor))
}

/** The centres of the cells of a grid over a rectangle, in whole pixels and from the middle outwards. */
export function gridOver(x: number, y: number, width: number, height: number): CanvasPoint[] {
  const steps = [5, 4, 6, 3, 7, 2, 8, 1, 9, 0, 10].map(cell => (cell + 0.5) / 11)
  return steps.flatMap(down =>
    steps.map(across => ({
      x: Math.round(x + across * width),
      y: Math.round(y + down * height),
    })),
  )
}
