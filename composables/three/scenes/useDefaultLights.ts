import { type DirectionalLight, Vector3, type Vector3Like } from 'three'
import { onScopeDispose } from 'vue'
import { invalidValueError, expectNumber } from '../../../src/core/shared/errors/validation'
import { LightRig } from '../../../src/core/three/scenes/LightRig'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { setMath } from '../../../src/core/three/objects/setMath'
import { useReporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from '../canvas/StageContext'
import { useInActiveScene } from './useInActiveScene'
import { useStageTask } from '../canvas/useStageTask'

/** The props of `DefaultLights`. */
export interface DefaultLightsProps {
  /** Scales all three lights. @default 1 */
  intensity?: number
  /** Towards the key light. @default [-0.6, 1, 0.7] */
  direction?: readonly number[] | Vector3Like
  /** Whether the key light casts a shadow, on a canvas with `shadows`. @default true */
  shadow?: boolean
}

/** Lights the active scene. Returns the key light. */
export function useDefaultLights(context: StageContext, props: DefaultLightsProps): DirectionalLight {
  const { stage, three } = context
  const report = useReporter()
  const disposables = new DisposableScope()
  const rig = new LightRig(disposables)
  rig.setIntensity(1)
  onScopeDispose(() => disposables.dispose())

  watchChecked(
    () => [props.intensity, props.direction, props.shadow] as const,
    ([intensity, towards, shadow]) => {
      const direction = new Vector3()
      setMath(direction, towards ?? [-0.6, 1, 0.7], 'direction')
      if (!direction.lengthSq()) throw invalidValueError('direction', towards, 'one that is not zero')
      rig.setIntensity(expectNumber('intensity', intensity ?? 1, 0))
      rig.direction.copy(direction).normalize()
      rig.key.castShadow = shadow ?? true
      stage.invalidate()
    },
    report,
  )
  useInActiveScene(context, () => rig.group)
  useStageTask(
    context,
    () => rig.update(stage.scene, rig.key.castShadow && !!three.renderer.value?.shadowMap.enabled),
    { name: 'default lights', phase: 'beforeRender', priority: 250 },
  )
  return rig.key
}
