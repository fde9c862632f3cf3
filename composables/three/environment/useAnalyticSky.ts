import { Vector3 } from 'three'
import { type MaybeRefOrGetter, toValue } from 'vue'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import { setMath } from '../../../src/core/three/objects/setMath'
import type { AnalyticSky } from '../../../src/core/three/environment/AnalyticSky'
import { useReporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import { onPictureLost } from '../canvas/onPictureLost'
import type { StageContext } from '../canvas/StageContext'
import { useStageTask } from '../canvas/useStageTask'
import { useWebGL } from '../canvas/useWebGL'

/** Redraws an analytic sky's cube map when the sun moves, or the renderer has lost it. */
export function useAnalyticSky(
  context: StageContext,
  sky: () => AnalyticSky | undefined,
  sunPosition: MaybeRefOrGetter<unknown>,
): void {
  const sun = new Vector3(1, 0.6, 1)
  watchChecked(
    () => [sky(), toValue(sunPosition) ?? [1, 0.6, 1]] as const,
    ([current, position]) => {
      const next = new Vector3()
      current?.setSun(sun)
      setMath(next, position, 'sunPosition')
      if (!next.lengthSq()) throw invalidValueError('sunPosition', position, 'a direction that is not zero')
      sun.copy(next)
      current?.setSun(sun)
      context.stage.invalidate()
    },
    useReporter(),
    'sync',
  )
  const isWebGL = useWebGL(context, 'The "sky" preset', () => !!sky())
  useStageTask(context, () => isWebGL.value && sky()?.update(context.three.renderer.value!), {
    name: 'sky',
    phase: 'beforeRender',
    priority: -300,
  })
  onPictureLost(context, () => sky()?.expire())
}
