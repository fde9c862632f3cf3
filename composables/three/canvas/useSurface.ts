import { onScopeDispose, type Ref, shallowRef } from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { expectOneOf } from '../../../src/core/shared/errors/validation'
import { createSurface } from '../../../src/core/three/canvas/createSurface'
import type { Stage } from '../../../src/core/three/canvas/Stage'
import type { Surface } from '../../../src/core/three/canvas/Surface'
import type { Reporter } from '../../shared/errors/reporting'
import { useCanvasSurface } from '../../shared/canvas/useCanvasSurface'
import type { ThreeCanvasProps } from './ThreeCanvasProps'

/** Gives a stage the surface that the props ask for. Returns the error that left it without any. */
export function useSurface(
  stage: Stage,
  root: Readonly<Ref<HTMLElement | null>>,
  props: ThreeCanvasProps,
  report: Reporter,
): Readonly<Ref<DioramaError | null>> {
  const losses = shallowRef(0)
  onScopeDispose(
    stage.events.on('context-lost', () => {
      if (!stage.surface?.isLossFinal) return
      losses.value++
      const stop = stage.events.on('change', () => {
        if (stage.isContextLost) return
        stop()
        if (stage.surface) stage.events.emit('context-restored', undefined)
      })
    }),
  )
  return useCanvasSurface<Surface>(
    root,
    {
      user: stage,
      make: canvas =>
        expectOneOf('renderType', props.renderType ?? 'webgl', ['webgl', 'css']) === 'css'
          ? import('../../../src/core/three/html/CssSurface').then(({ CssSurface }) => new CssSurface(canvas))
          : createSurface(canvas, props.context ?? 'auto', props.rendererOptions, props.renderer),
      key: () =>
        `${losses.value} ${props.renderType ?? 'webgl'} ${props.context ?? 'auto'} ${JSON.stringify(props.rendererOptions ?? {})} ${props.renderer}`,
      needsWebGL: () => props.renderType !== 'css',
    },
    report,
  )
}
