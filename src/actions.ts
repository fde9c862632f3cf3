export type { ActionTarget } from '../composables/actions/toActionTarget'
export { useActions, type UseActionsReturn } from '../composables/actions/useActions'
export type { Action } from './core/actions/Action'
export type { ActionEvents, ActionResult, ActionRun, RunOptions } from './core/actions/play/ActionRun'
export type { ActionOptions } from './core/actions/Timing'
export { DioramaError, type DioramaErrorCode } from './core/errors/DioramaError'

// Actions
export { blink } from './core/actions/catalog/blink'
export { call, delay, repeat, sequence, spawn } from './core/actions/catalog/flow'
export { followPath, type FollowPathOptions } from './core/actions/catalog/followPath'
export { alphaBy, alphaTo, fadeIn, fadeOut, tintBy, tintTo } from './core/actions/catalog/looks'
export { rotateBy, rotateTo } from './core/actions/catalog/rotations'
export { moveBy, moveTo, pivotBy, pivotTo, scaleBy, scaleTo, skewBy, skewTo } from './core/actions/catalog/transforms'
export { tween, type TweenOptions } from './core/actions/catalog/tween'

// Easings
export { cubicBezier } from './core/actions/cubicBezier'
export type { Easing, EasingFunction } from './core/actions/easings'
