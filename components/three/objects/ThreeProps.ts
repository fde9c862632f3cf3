import type {
  BufferGeometry,
  Color,
  ColorRepresentation,
  Euler,
  EulerOrder,
  IUniform,
  Layers,
  Material,
  Matrix3,
  Matrix4,
  Mesh,
  MeshPhysicalMaterial,
  Object3D,
  Quaternion,
  Texture,
  Vector2,
  Vector2Like,
  Vector3,
  Vector3Like,
  Vector4,
  Vector4Like,
} from 'three'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { PointerListeners } from '../../../src/core/three/events/ThreePointerEvent'

// Arrays are `number[]` and not tuples, because that is what `ref([0, 1, 0])` infers. Their length is checked at run
// time.

/** A vector prop: `[x, y, z]`, `{ x, y, z }`, a `Vector3`, or one number for all three. */
export type Vector3Prop = readonly number[] | Vector3Like | number
/** A colour prop: a CSS colour, a hex number, linear `[r, g, b]`, or a `Color`. */
export type ColorProp = ColorRepresentation | readonly number[]

type PropValue<T> = [T] extends [Color]
  ? ColorProp
  : [T] extends [Euler]
    ? readonly number[] | readonly [number, number, number, EulerOrder] | Vector3Like | number
    : [T] extends [Quaternion]
      ? readonly number[] | Vector4Like
      : [T] extends [Vector4]
        ? readonly number[] | Vector4Like | number
        : [T] extends [Vector3]
          ? Vector3Prop
          : [T] extends [Vector2]
            ? readonly number[] | Vector2Like | number
            : [T] extends [Matrix3 | Matrix4]
              ? readonly number[] | T
              : [T] extends [Layers]
                ? number | readonly number[] | Layers
                : Color extends T
                  ? T | ColorProp
                  : T

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type SetInPlace = Color | Euler | Quaternion | Vector2 | Vector3 | Vector4 | Matrix3 | Matrix4 | Layers
type Special = 'type' | 'parent' | 'children' | 'geometry' | 'material' | 'uniforms'

/** A class's data properties and `on…` hooks, less those that are read-only. */
type Settable<T> = keyof {
  [
    K in keyof T as K extends Special | `_${string}` | number | symbol
      ? never
      : K extends `on${Capitalize<string>}` | 'raycast' | 'customProgramCacheKey'
        ? K
        : T[K] extends (...args: never[]) => unknown
          ? never
          : T[K] extends SetInPlace
            ? K
            : IsSame<Pick<T, K>, Readonly<Pick<T, K>>> extends true
              ? never
              : K
  ]: true
} &
  keyof T &
  string

type Axes<T> = [T] extends [Color]
  ? 'R' | 'G' | 'B'
  : [T] extends [Quaternion | Vector4]
    ? 'X' | 'Y' | 'Z' | 'W'
    : [T] extends [Vector3 | Euler]
      ? 'X' | 'Y' | 'Z'
      : [T] extends [Vector2]
        ? 'X' | 'Y' | 'Width' | 'Height'
        : never

type OwnProps<T> = { [K in Settable<T>]?: PropValue<T[K]> | null } & {
  [K in Settable<T> as `${K}${Axes<T[K]>}`]?: number
}
type Prefixed<Prefix extends string, Props> = { [K in keyof Props & string as `${Prefix}${Capitalize<K>}`]?: Props[K] }
type When<T, Shape, Props> = T extends Shape ? Props : unknown

type NestedProps<T> = When<
  T,
  { geometry: unknown },
  {
    /** A geometry of yours, in place of a child. */
    geometry?: BufferGeometry | null
  }
> &
  When<
    T,
    { material: unknown },
    {
      /** A material of yours, in place of a child. */
      material?: Material | Material[] | null
    } & Prefixed<'material', OwnProps<MeshPhysicalMaterial>>
  > &
  When<T, { map: unknown }, Prefixed<'map', OwnProps<Texture>>> &
  When<T, { target: Object3D }, Prefixed<'target', OwnProps<Pick<Object3D, 'position'>>>> &
  When<
    T,
    { uniforms: unknown },
    {
      /** Values by name, plain or as `{ value }`. */
      uniforms?: Record<string, IUniform | unknown>
    }
  > &
  (T extends { shadow: infer Shadow extends { camera: unknown } }
    ? Prefixed<'shadow', OwnProps<Shadow>> & Prefixed<'shadowCamera', OwnProps<Shadow['camera']>>
    : unknown)

/** The props of every scene component that are no property of its object. */
export interface NodeProps<T> {
  /**
   * The parent's property to set to this object, with dashes for nested ones; or a function that attaches it and
   * returns how to detach it.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parent can be of any class
  attach?: string | ((parent: any, self: T) => (() => void) | void)
  /** Gets this component's errors, in place of the canvas. */
  onError?: (error: DioramaError) => void
}

/** The extra props of components whose object is an `Object3D`. */
export interface ObjectProps extends PointerListeners {
  /** The CSS cursor while the pointer is on this object or anything in it. */
  cursor?: string
  /** False lets the pointer and all casts pass through this object and everything in it. @default true */
  pickable?: boolean
  /** A world point to face. */
  lookAt?: Vector3Prop
  /** Inside `ThreeLOD`: the camera distance from which this level shows. @default 0 */
  lodDistance?: number
}

/** The props that a three object takes: its properties, their axes (`position-x`) and common nested ones. */
export type ThreeProps<T> = OwnProps<T> &
  NestedProps<T> &
  NodeProps<T> &
  When<T, Object3D, ObjectProps> &
  When<
    T,
    { isCamera: boolean },
    {
      /** Leaves the aspect ratio, or `left` and `right`, to you. @default false */
      manual?: boolean
    }
  >

/** What a component that wraps a group passes on to it. */
export type GroupProps = Omit<ThreeProps<Object3D>, 'onError' | 'castShadow' | 'receiveShadow'>

/** What a component that wraps a mesh passes on to it. As an interface, it keeps the name `Mesh` in declarations. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface MeshProps extends ThreeProps<Mesh> {}
