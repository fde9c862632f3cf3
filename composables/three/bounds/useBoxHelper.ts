import { Box3Helper, type ColorRepresentation, type LineBasicMaterial, type Object3D } from 'three'
import { onScopeDispose, type Ref, watch } from 'vue'
import { BoxTracker } from '../../../src/core/three/bounds/BoxTracker'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { isShownIn } from '../../../src/core/three/objects/isShownIn'
import { setColor } from '../../../src/core/three/objects/setColor'
import { useReporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from '../canvas/StageContext'
import { useInActiveScene } from '../scenes/useInActiveScene'
import { useStageTask } from '../canvas/useStageTask'

/** Lines around an object's world box, kept on it before each draw. */
export function useBoxHelper(
  context: StageContext,
  target: Readonly<Ref<Object3D | undefined>>,
  color: () => ColorRepresentation,
  isVisible: () => boolean,
): Box3Helper {
  const { stage } = context
  const disposables = new DisposableScope()
  const tracker = new BoxTracker()
  const helper = disposables.own(new Box3Helper(tracker.box))
  onScopeDispose(() => disposables.dispose())

  useInActiveScene(context, () => helper)
  watch([target, isVisible], stage.invalidate)
  watchChecked(
    color,
    value => {
      setColor((helper.material as LineBasicMaterial).color, value, 'color')
      stage.invalidate()
    },
    useReporter(),
  )
  useStageTask(
    context,
    () => {
      helper.visible = isVisible() && isShownIn(stage.scene, target.value) && !tracker.update(target.value).isEmpty()
    },
    { name: 'box helper', phase: 'beforeRender', priority: 200 },
  )
  return helper
}
