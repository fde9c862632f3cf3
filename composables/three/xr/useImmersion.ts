import { onScopeDispose, type Ref, shallowRef } from 'vue'
import { Holdings } from '../../../src/core/shared/resources/Holdings'
import type { Stage } from '../../../src/core/three/canvas/Stage'
import { Immersion, type XRMode } from '../../../src/core/three/xr/Immersion'
import type { StageContext } from '../canvas/StageContext'

export interface SharedImmersion {
  immersion: Immersion
  /** Null outside a session. */
  mode: Readonly<Ref<XRMode | null>>
}

const byStage = new WeakMap<Stage, SharedImmersion>()

function create({ stage, controlLocks }: StageContext): SharedImmersion {
  const immersion = new Immersion(stage)
  const mode = shallowRef<XRMode | null>(null)
  immersion.events.on('change', () => {
    // The head moves the camera, so the orbit controls must not.
    controlLocks.value += Number(!!immersion.mode) - Number(!!mode.value)
    mode.value = immersion.mode ?? null
  })
  return { immersion, mode }
}

/** The stage's one XR session, which ends when the last component that uses it unmounts. */
export function useImmersion(context: StageContext): SharedImmersion {
  const holdings = new Holdings()
  const shared = byStage.get(context.stage) ?? create(context)
  byStage.set(context.stage, shared)
  holdings.own(shared.immersion, { dispose: () => byStage.delete(context.stage) })
  onScopeDispose(() => holdings.dispose())
  return shared
}
