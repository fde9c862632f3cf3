// All that the entry exports but its plugin, which registers the components that are listed here.
export * from './sharedExports'

// The canvas
export { default as PixiCanvas } from '../components/pixi/canvas/PixiCanvas.vue'
export type { PixiCanvasProps, PixiState } from '../composables/pixi/canvas/PixiCanvasProps'
export type { UsePixiReturn } from '../composables/pixi/canvas/PixiContext'
export { usePixi } from '../composables/pixi/canvas/usePixi'
export type { PixiRendererOptions } from './core/pixi/canvas/PixiDevice'

// Scene components
export { definePixi, type DefinePixiOptions, type PixiComponent } from '../components/pixi/objects/definePixi'
export * from '../components/pixi/objects/objects'
export { PixiPrimitive } from '../components/pixi/objects/PixiPrimitive'
export type { PixiProps, PointProp } from '../components/pixi/objects/PixiProps'

// Assets
export {
  usePixiAsset,
  type UsePixiAssetOptions,
  type UsePixiAssetReturn,
} from '../composables/pixi/assets/usePixiAsset'

// The camera
export { default as PixiViewport } from '../components/pixi/viewport/PixiViewport.vue'
export {
  usePixiCamera,
  type UsePixiCameraOptions,
  type UsePixiCameraReturn,
} from '../composables/pixi/viewport/usePixiCamera'
export type { PixiViewportProps } from '../composables/pixi/viewport/usePixiViewport'
export type { FollowOptions } from './core/pixi/viewport/Follower'
export type { Point2D, Rect } from './core/pixi/viewport/Rect'

// Perspective
export { PixiCamera3D } from '../components/pixi/perspective/PixiCamera3D'
export { PixiContainer3D } from '../components/pixi/perspective/PixiContainer3D'
export { PixiQuad } from '../components/pixi/perspective/PixiQuad'
export type { Point3D, Point3DLike } from './core/pixi/perspective/maths/Point3D'
export type { BillboardMode } from './core/pixi/perspective/maths/applyBillboard'
export type { Camera3D } from './core/pixi/perspective/Camera3D'
export type { Container3D } from './core/pixi/perspective/Container3D'
export type { Quad, QuadMode, QuadPoint } from './core/pixi/perspective/Quad'
