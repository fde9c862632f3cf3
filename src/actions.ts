export type { ActionTarget } from '../composables/shared/actions/toActionTarget'
export { useActions, type UseActionsReturn } from '../composables/shared/actions/useActions'
export type { Action } from './core/shared/actions/Action'
export type { ActionEvents, ActionResult, ActionRun, RunOptions } from './core/shared/actions/play/ActionRun'
export type { ActionOptions } from './core/shared/actions/Timing'
export { DioramaError, type DioramaErrorCode } from './core/shared/errors/DioramaError'

// Actions
export { blink } from './core/shared/actions/catalog/blink'
export { call, delay, repeat, sequence, spawn } from './core/shared/actions/catalog/flow'
export { followPath, type FollowPathOptions } from './core/shared/actions/catalog/followPath'
export { alphaBy, alphaTo, fadeIn, fadeOut, tintBy, tintTo } from './core/shared/actions/catalog/looks'
export { rotateBy, rotateTo } from './core/shared/actions/catalog/rotations'
export {
  moveBy,
  moveTo,
  pivotBy,
  pivotTo,
  scaleBy,
  scaleTo,
  skewBy,
  skewTo,
} from './core/shared/actions/catalog/transforms'
export { tween, type TweenOptions } from './core/shared/actions/catalog/tween'

// Easings
export { cubicBezier } from './core/shared/actions/cubicBezier'
export type { Easing, EasingFunction } from './core/shared/actions/easings'
