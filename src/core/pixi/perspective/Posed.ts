import type { Container } from 'pixi.js'
import type { Point3D, Point3DLike } from './maths/Point3D'
import { transformOf } from './Transform3D'

/** The 3D fields that a camera and a 3D container share. x is right, y down and z away from the viewer. */
export interface Posed {
  /** Where the pivot is. */
  get position3d(): Point3D
  set position3d(value: Point3DLike)
  /** Radians about each axis, applied in the order z, x, y. */
  get euler(): Point3D
  set euler(value: Point3DLike)
  /** @default 1 */
  get scale3d(): Point3D
  set scale3d(value: Point3DLike)
  /** The point of the content about which it turns and scales. */
  get pivot3d(): Point3D
  set pivot3d(value: Point3DLike)
  /** Draws the children from far to near, by their pivots. `zIndex` comes first. @default false */
  depthSort: boolean
}

/** Gives those fields to one of the library's own classes, whose instances have a `Transform3D`. */
export function withPose<Args extends unknown[]>(
  Base: new (...args: Args) => Container,
): new (...args: Args) => Container & Posed {
  return class extends (Base as unknown as new (...args: unknown[]) => Container) implements Posed {
    get position3d(): Point3D {
      return transformOf(this)!.position3d
    }
    set position3d(value: Point3DLike) {
      this.position3d.copyFrom(value)
    }
    get euler(): Point3D {
      return transformOf(this)!.euler
    }
    set euler(value: Point3DLike) {
      this.euler.copyFrom(value)
    }
    get scale3d(): Point3D {
      return transformOf(this)!.scale3d
    }
    set scale3d(value: Point3DLike) {
      this.scale3d.copyFrom(value)
    }
    get pivot3d(): Point3D {
      return transformOf(this)!.pivot3d
    }
    set pivot3d(value: Point3DLike) {
      this.pivot3d.copyFrom(value)
    }
    get depthSort(): boolean {
      return !!transformOf(this)!.order
    }
    set depthSort(isSorted: boolean) {
      transformOf(this)!.setSorted(!!isSorted)
    }
  }
}
