// What every entry exports: the parts that need neither engine.
export { assetCache } from '../composables/shared/assets/assetCache'
export type { CanvasProps } from '../composables/shared/canvas/CanvasProps'
export type { RequestOptions } from '../composables/shared/assets/RequestOptions'
export { scheduler } from '../composables/shared/loop/scheduler'
export type { AssetState, Awaitable } from '../composables/shared/assets/useAsset'
export { useKeyboard, type UseKeyboardOptions, type UseKeyboardReturn } from '../composables/shared/input/useKeyboard'
export { useLoadingProgress, type UseLoadingProgressReturn } from '../composables/shared/assets/useLoadingProgress'
export {
  useRenderLoop,
  type UseRenderLoopOptions,
  type UseRenderLoopReturn,
} from '../composables/shared/loop/useRenderLoop'
export type { AssetSource } from './core/shared/assets/AssetSource'
export type { AssetLimits, LoadOptions } from './core/shared/assets/LoadOptions'
export type { AssetCache } from './core/shared/assets/AssetCache'
export { DioramaError, type DioramaErrorCode } from './core/shared/errors/DioramaError'
export { createManualTimeSource, type ManualTimeSource } from './core/shared/loop/createManualTimeSource'
export type { RenderMode } from './core/shared/loop/FrameTarget'
export type {
  FrameCallback,
  FramePhase,
  FrameTask,
  FrameTimes,
  Scheduler,
  TaskOptions,
} from './core/shared/loop/Scheduler'
export type { TimeSource } from './core/shared/loop/TimeSource'
export type { CanvasSize } from './core/shared/canvas/CanvasSize'
export type { SnapshotOptions } from './core/shared/canvas/canvasToBlob'
export type { ContextMode } from './core/shared/canvas/ContextMode'
export type { Theme, ThemeColors } from './core/shared/canvas/Theme'
export type { DioramaOptions } from './createPlugin'
