import type {
  AnimatedSprite,
  AnimatedSpriteFrames,
  ColorSource,
  Container,
  Cursor,
  FederatedEventMap,
  FederatedPointerEvent,
  Filter,
  GlobalFederatedEventMap,
  Graphics,
  IHitArea,
  IParticle,
  ParticleOptions,
  PointData,
  TextStyle,
  TextStyleOptions,
} from 'pixi.js'
import type { Rect } from '../../../src/core/pixi/viewport/Rect'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

/** A point prop: `[x, y]`, `{ x, y }`, a `Point`, or one number for both. */
export type PointProp = readonly number[] | PointData | number

/** Properties that take more than their getter gives. */
interface Shorthands {
  tint: ColorSource
  text: string | number
  style: TextStyleOptions | TextStyle
  filters: Filter | readonly Filter[]
  mask: Container
  hitArea: IHitArea | Rect
  filterArea: Rect
  boundsArea: Rect
  cullArea: Rect
  matrix: readonly number[]
  textures: Readonly<AnimatedSpriteFrames>
  particleChildren: readonly (IParticle | ParticleOptions)[]
}

type IsPoint<T> = [T] extends [{ x: number; y: number; copyFrom: unknown; set: unknown }] ? true : false
type Internal =
  'parent' | 'children' | 'playing' | 'uid' | 'destroyed' | `_${string}` | `on${Lowercase<string>}` | number | symbol

/** A class's data properties and `on…` hooks. */
type Settable<T> = keyof {
  [
    K in keyof T as K extends Internal
      ? never
      : K extends `on${string}`
        ? K
        : T[K] extends (...args: never[]) => unknown
          ? never
          : K
  ]: true
} &
  keyof T &
  string

type OwnProps<T> = {
  [K in Settable<T>]?:
    (K extends keyof Shorthands ? Shorthands[K] : IsPoint<T[K]> extends true ? PointProp : T[K]) | null
} & { [K in Settable<T> as IsPoint<T[K]> extends true ? `${K}${'X' | 'Y'}` : never]?: number }

// Pixi's own map has `contextmenu` from 8.22, and the library sends it on any version.
type Events = FederatedEventMap & GlobalFederatedEventMap & { contextmenu: FederatedPointerEvent }
type Listeners<T> = { [K in keyof Events as `on${Capitalize<K>}`]?: (event: Events[K] & { currentTarget: T }) => void }

/** The props that a Pixi object takes: its properties, their axes (`scale-x`), and a container's pointer listeners. */
export type PixiProps<T> = OwnProps<T> & {
  /**
   * The parent's property to set to this object, such as `mask`; or a function that attaches it and returns how to
   * detach it.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the parent can be of any class
  attach?: string | ((parent: any, self: T) => (() => void) | void)
  /** Gets this component's errors, in place of the canvas. */
  onError?: (error: DioramaError) => void
} & (T extends Container
    ? Listeners<T> & {
        /** The CSS cursor while the pointer is on it. */
        cursor?: Cursor | (string & {})
      }
    : unknown) &
  (T extends Graphics
    ? {
        /**
         * Draws on the cleared object. It runs again when it is another function, or when reactive state that it read
         * changes.
         */
        draw?: (graphics: T) => void
      }
    : unknown) &
  (T extends AnimatedSprite
    ? {
        /** @default true, unless `current-frame` is given */
        playing?: boolean
      }
    : unknown)
