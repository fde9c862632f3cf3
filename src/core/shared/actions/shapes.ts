/** A property's value, or a ref of it. */
export type Field<T> = T | { value: T }

type Plane = { x: number; y: number } | readonly number[]
type Space = { x: number; y: number; z: number } | readonly number[]

/** Values for some axes of a plane. Those left out do not change. */
export type Axes2D = { readonly x?: number; readonly y?: number; readonly z?: undefined } | readonly [number, number]
/** Values for some axes of space. Those left out do not change. */
export type Axes = { readonly x?: number; readonly y?: number; readonly z?: number } | readonly number[]
/** A unit quaternion, such as three's. */
export interface QuaternionLike {
  readonly x: number
  readonly y: number
  readonly z: number
  readonly w: number
}

// What a target must have for each kind of action. They make an action that it cannot do a type error.
export type Movable = { position: Field<Plane> } | { x: Field<number> } | { y: Field<number> }
export type Movable3D = { position: Field<Space> } | { position3d: Space } | { z: Field<number> }
export type Scalable = { scale: Field<Plane | number> } | { scaleX: Field<number> } | { zoom: Field<number> }
export type Stretchable = { scale: Field<Plane> } | { scaleX: Field<number> }
export type Stretchable3D = { scale: Field<Space> } | { scale3d: Space }
export type Turnable = { rotation: Field<number | Space> }
export type Turnable3D = { rotation: Field<Space> } | { euler: Space }
export type Orientable = { quaternion: Field<QuaternionLike> }
export type Skewable = { skew: Field<Plane> }
export type Pivotable = { pivot: Field<Plane> | null }
export type Pivotable3D = { pivot: Field<Space> | null } | { pivot3d: Space }
export type Fadable = { alpha: Field<number> } | { opacity: Field<number> } | { isObject3D: true }
export type Tintable = { tint: unknown } | { color: unknown } | { isObject3D: true }
export type Blinkable = { visible: Field<boolean> }
