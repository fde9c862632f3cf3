import type { ColorRepresentation, Texture, Vector3Like } from 'three'

/** Where particles are born. `disc` and `ring` lie flat, in the XZ plane. */
export type ParticleShape = 'point' | 'sphere' | 'shell' | 'box' | 'disc' | 'ring'

/** How particles are born, move and look. A change of anything but `rate` also reaches those in flight. */
export interface ParticleOptions {
  /** Births a second. With 0 there are only bursts. @default 100 */
  rate?: number
  /** Seconds, or `[shortest, longest]`. @default 2 */
  life?: number | readonly number[]
  /** @default 'point' */
  shape?: ParticleShape
  /** The shape's radius, or half its sides: one number, or one for each axis. @default 0.5 */
  extent?: number | readonly number[] | Vector3Like
  /** At birth, in the emitter's units a second. @default [0, 1, 0] */
  velocity?: readonly number[] | Vector3Like
  /** A random velocity of up to this speed is added. @default 0.3 */
  spread?: number
  /** A velocity of this speed away from the shape's centre is added. @default 0 */
  radial?: number
  /** An acceleration along the world's axes. @default [0, 0, 0] */
  gravity?: readonly number[] | Vector3Like
  /** Air resistance: after `1 / drag` seconds, 37% of the speed is left. @default 0 */
  drag?: number
  /** In world units. An array of up to 8 is spread evenly over a life. @default 0.1 */
  size?: number | readonly number[]
  /** One colour, or up to 8 over a life. @default 'white' */
  color?: ColorRepresentation | readonly ColorRepresentation[]
  /** One number, or up to 8 over a life. @default [1, 1, 0] */
  opacity?: number | readonly number[]
  /** Each particle's picture. @default a soft dot */
  map?: Texture | null
  /** Adds their light to what is behind, for fire and sparks. @default false */
  additive?: boolean
  /** With `world`, a moving emitter leaves them behind; with `local`, it takes them along. @default 'world' */
  space?: 'world' | 'local'
  /** Emitters with the same seed and settings look the same. @default a different one for each */
  seed?: number
}
