import type { Box3, Object3D } from 'three'
import { onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { expectNumber } from '../../../src/core/shared/errors/validation'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { GroundShadow } from '../../../src/core/three/viewer/GroundShadow'
import type { Reporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import { onPictureLost } from '../canvas/onPictureLost'
import type { StageContext } from '../canvas/StageContext'
import { useStageTask } from '../canvas/useStageTask'

/** A soft shadow under a model. Returns the plane to put in the scene, while there is one to show. */
export function useGroundShadow(
  context: StageContext,
  model: Readonly<Ref<Object3D | null>>,
  box: Readonly<Ref<Box3>>,
  strength: () => number,
  report: Reporter,
): Readonly<Ref<Object3D | null>> {
  const disposables = new DisposableScope()
  const shadow = new GroundShadow(disposables)
  const plane = shallowRef<Object3D | null>(null)

  watch(box, value => value.isEmpty() || shadow.place(value), { flush: 'sync' })
  watchChecked(
    () => [strength(), !!model.value && !box.value.isEmpty()] as const,
    ([value, hasModel]) => {
      shadow.plane.material.opacity = expectNumber('shadow', value, 0, 1)
      plane.value = hasModel && value > 0 ? shadow.plane : null
      context.stage.invalidate()
    },
    report,
  )
  useStageTask(
    context,
    () => {
      if (plane.value && model.value) shadow.update(context.three.renderer.value!, model.value)
    },
    { name: 'ground shadow', phase: 'beforeRender', priority: 100 },
  )
  onPictureLost(context, () => shadow.expire())
  onScopeDispose(() => disposables.dispose())
  return plane
}
