import type { Scheduler } from '../../../src/core/shared/loop/Scheduler'
import { frameLoop } from './frameLoop'

/**
 * The page's one frame loop, for 3D and 2D alike. It works outside components, and sleeps when nothing needs a frame.
 */
export const scheduler: Scheduler = frameLoop
