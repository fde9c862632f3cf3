export * from './shared'
export { DioramaPixi, type DioramaPixiComponents } from './DioramaPixi'

// The canvas
export { default as PixiCanvas } from '../components/pixi/PixiCanvas.vue'
export type { PixiCanvasProps, PixiState } from '../composables/pixi/PixiCanvasProps'
export type { UsePixiReturn } from '../composables/pixi/PixiContext'
export { usePixi } from '../composables/pixi/usePixi'
export type { PixiRendererOptions } from './core/pixi/surface/PixiDevice'

// Scene components
export { definePixi, type DefinePixiOptions, type PixiComponent } from '../components/pixi/definePixi'
export * from '../components/pixi/objects'
export { PixiPrimitive } from '../components/pixi/PixiPrimitive'
export type { PixiProps, PointProp } from '../components/pixi/PixiProps'

// Assets
export { usePixiAsset, type UsePixiAssetOptions, type UsePixiAssetReturn } from '../composables/pixi/usePixiAsset'

// The camera
export { default as PixiViewport } from '../components/pixi/PixiViewport.vue'
export { usePixiCamera, type UsePixiCameraOptions, type UsePixiCameraReturn } from '../composables/pixi/usePixiCamera'
export type { PixiViewportProps } from '../composables/pixi/usePixiViewport'
export type { FollowOptions } from './core/camera2d/Follower'
export type { Point2D, Rect } from './core/camera2d/Rect'

// Perspective
export { PixiCamera3D } from '../components/pixi/perspective/PixiCamera3D'
export { PixiContainer3D } from '../components/pixi/perspective/PixiContainer3D'
export { PixiQuad } from '../components/pixi/perspective/PixiQuad'
export type { Point3D, Point3DLike } from './core/projection/maths/Point3D'
export type { BillboardMode } from './core/projection/maths/standUp'
export type { Camera3D } from './core/projection/pixi/Camera3D'
export type { Container3D } from './core/projection/pixi/Container3D'
export type { Quad, QuadMode, QuadPoint } from './core/projection/pixi/Quad'
