import { shallowReactive } from 'vue'
import type { GuideSwitches } from '../../../src/core/three/scenes/createGuides'
import type { Stage } from '../../../src/core/three/canvas/Stage'

/** What a stage's `SceneHelpers` and its `DebugPanel` know of each other. */
export interface GuideOverrides {
  /** Set by the panel. They outrank the helpers' props. */
  switches: GuideSwitches
  /** The props of the mounted helpers. */
  mounted: readonly GuideSwitches[]
}

const byStage = new WeakMap<Stage, GuideOverrides>()

export function guideOverrides(stage: Stage): GuideOverrides {
  if (!byStage.has(stage)) byStage.set(stage, shallowReactive({ switches: {}, mounted: [] }))
  return byStage.get(stage)!
}

export const GUIDE_NAMES = ['axes', 'ground', 'gridXz', 'gridXy', 'gridYz', 'lights', 'cameras'] as const
