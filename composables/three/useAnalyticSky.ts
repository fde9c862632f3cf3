import { Vector3 } from 'three'
import { type MaybeRefOrGetter, toValue } from 'vue'
import { expectation } from '../../src/core/errors/expectation'
import { setMath } from '../../src/core/scene/setMath'
import type { AnalyticSky } from '../../src/core/sky/AnalyticSky'
import { useReporter } from '../shared/reporting'
import { watchChecked } from '../shared/watchChecked'
import { onPictureLost } from './onPictureLost'
import type { StageContext } from './StageContext'
import { useStageTask } from './useStageTask'
import { useWebGL } from './useWebGL'

/** Redraws an analytic sky's cube map when the sun moves, or the renderer has lost it. */
export function useAnalyticSky(context: StageContext, sky: () => AnalyticSky | undefined, sunPosition: MaybeRefOrGetter<unknown>): void {
  const sun = new Vector3(1, 0.6, 1)
  watchChecked(() => [sky(), toValue(sunPosition) ?? [1, 0.6, 1]] as const, ([current, position]) => {
    const next = new Vector3()
    current?.setSun(sun)
    setMath(next, position, 'sunPosition')
    if (!next.lengthSq()) throw expectation('sunPosition', position, 'a direction that is not zero')
    sun.copy(next)
    current?.setSun(sun)
    context.stage.invalidate()
  }, useReporter(), 'sync')
  const isWebGL = useWebGL(context, 'The "sky" preset', () => !!sky())
  useStageTask(context, () => isWebGL.value && sky()?.update(context.three.renderer.value!), { name: 'sky', phase: 'beforeRender', priority: -300 })
  onPictureLost(context, () => sky()?.expire())
}
