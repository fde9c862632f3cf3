import type { Vector3Like } from 'three'

/** The settings of orbit controls. They are three's, with damping on. */
export interface OrbitOptions {
  /** While false, the controls neither listen nor move the camera. @default true */
  enabled?: boolean
  /** The point to orbit. @default [0, 0, 0] */
  target?: readonly number[] | Vector3Like
  /** Glides to a stop. @default true */
  enableDamping?: boolean
  /** The share of the remaining glide that is done in 1/60 s, on any display. @default 0.1 */
  dampingFactor?: number
  /** @default true */
  enableRotate?: boolean
  /** @default true */
  enableZoom?: boolean
  /** @default true */
  enablePan?: boolean
  /** Circles the target, and so keeps the canvas drawing. @default false */
  autoRotate?: boolean
  /** Turns a minute, as in three. @default 2 */
  autoRotateSpeed?: number
  /** @default 1 */
  rotateSpeed?: number
  /** @default 1 */
  zoomSpeed?: number
  /** @default 1 */
  panSpeed?: number
  /** Zooms towards the pointer. @default false */
  zoomToCursor?: boolean
  /** False pans along the ground. @default true */
  screenSpacePanning?: boolean
  /** For a perspective camera. @default 0 */
  minDistance?: number
  /** For a perspective camera. @default Infinity */
  maxDistance?: number
  /** For an orthographic camera. @default 0 */
  minZoom?: number
  /** For an orthographic camera. @default Infinity */
  maxZoom?: number
  /** Radians down from straight above. @default 0 */
  minPolarAngle?: number
  /** Radians down from straight above. @default Math.PI */
  maxPolarAngle?: number
  /** @default -Infinity */
  minAzimuthAngle?: number
  /** @default Infinity */
  maxAzimuthAngle?: number
  /** The canvas's CSS `touch-action`. `pan-y` lets a vertical swipe scroll the page. @default 'none' */
  touchAction?: string
}
