import { onMounted, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import type { DioramaError } from '../../src/core/errors/DioramaError'
import { expectOneOf } from '../../src/core/errors/expectation'
import { toDioramaError } from '../../src/core/errors/toDioramaError'
import { Holdings } from '../../src/core/resources/Holdings'
import { createSurface } from '../../src/core/stage/createSurface'
import type { Stage } from '../../src/core/stage/Stage'
import type { Surface } from '../../src/core/stage/Surface'
import { createCanvasElement } from '../shared/canvasStyle'
import { onLeftPage } from '../shared/onLeftPage'
import type { Reporter } from '../shared/reporting'
import type { ThreeCanvasProps } from './ThreeCanvasProps'

/** Gives a stage the surface that the props ask for. Returns the error that left it without any. */
export function useSurface(stage: Stage, root: Readonly<Ref<HTMLElement | null>>, props: ThreeCanvasProps, report: Reporter): Readonly<Ref<DioramaError | null>> {
  const failure = shallowRef<DioramaError | null>(null)
  const holdings = new Holdings()
  let request = 0

  function use(surface: Surface): void {
    root.value!.prepend(surface.canvas)
    stage.setSurface(surface)
    holdings.dispose()
    holdings.own(surface)
    holdings.defer(() => surface.canvas.remove())
    failure.value = null
  }

  async function create(): Promise<void> {
    const id = ++request
    try {
      const canvas = createCanvasElement()
      const made = expectOneOf('renderType', props.renderType ?? 'webgl', ['webgl', 'css']) === 'css'
        ? import('../../src/core/dom/CssSurface').then(({ CssSurface }) => new CssSurface(canvas))
        : createSurface(canvas, props.context ?? 'auto', props.rendererOptions, props.renderer)
      const surface = made instanceof Promise ? await made : made
      if (id === request) use(surface)
      else surface.dispose()
    } catch (cause) {
      if (id !== request) return
      const error = toDioramaError(cause, 'renderer-failed', 'The renderer could not be made', 'Check "rendererOptions".')
      if (!stage.surface) failure.value = error
      report(error)
    }
  }

  onMounted(create)
  // By content: a template makes its inline object and function anew on each render.
  watch(() => `${props.renderType ?? 'webgl'} ${props.context ?? 'auto'} ${JSON.stringify(props.rendererOptions ?? {})} ${props.renderer}`, () => request && create(), { flush: 'post' })
  onScopeDispose(() => {
    request++
    stage.setSurface(undefined)
  })
  onLeftPage(root, () => holdings.dispose())
  return failure
}
