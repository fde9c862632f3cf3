import { onScopeDispose, type Ref, shallowRef } from 'vue'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import type { Stage } from '../../../src/core/three/canvas/Stage'
import { XRSessionController, type XRMode } from '../../../src/core/three/xr/XRSessionController'
import type { StageContext } from '../canvas/StageContext'

export interface SharedController {
  sessionController: XRSessionController
  /** Null outside a session. */
  mode: Readonly<Ref<XRMode | null>>
}

const byStage = new WeakMap<Stage, SharedController>()

function create({ stage, controlLocks }: StageContext): SharedController {
  const sessionController = new XRSessionController(stage)
  const mode = shallowRef<XRMode | null>(null)
  sessionController.events.on('change', () => {
    // The head moves the camera, so the orbit controls must not.
    controlLocks.value += Number(!!sessionController.mode) - Number(!!mode.value)
    mode.value = sessionController.mode ?? null
  })
  return { sessionController, mode }
}

/** The stage's one XR session, which ends when the last component that uses it unmounts. */
export function useSessionController(context: StageContext): SharedController {
  const disposables = new DisposableScope()
  const shared = byStage.get(context.stage) ?? create(context)
  byStage.set(context.stage, shared)
  disposables.own(shared.sessionController, { dispose: () => byStage.delete(context.stage) })
  onScopeDispose(() => disposables.dispose())
  return shared
}
