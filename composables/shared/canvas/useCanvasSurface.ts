import { onMounted, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { toDioramaError } from '../../../src/core/shared/errors/toDioramaError'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { canShowPictures } from '../../../src/core/shared/canvas/canShowPictures'
import { testHooks } from '../../../src/core/shared/testing/testHooks'
import { createCanvasElement } from './canvasStyle'
import { onLeftPage } from './onLeftPage'
import type { Reporter } from '../errors/reporting'

const NO_WEBGL = 'This environment has no WebGL. To test the scene, use vue-diorama/testing.'

export interface SurfaceUse<Surface> {
  user: { readonly surface: Surface | undefined; setSurface: (surface: Surface | undefined) => void }
  make: (canvas: HTMLCanvasElement) => Surface | Promise<Surface>
  /**
   * A change makes a new surface. It is a string, as a template makes its inline object and function anew on each
   * render.
   */
  key: () => string
  /** @default true */
  needsWebGL?: () => boolean
}

/**
 * Keeps a surface in a canvas's root, from mount until it has left the page. Returns the error that left it without
 * any.
 */
export function useCanvasSurface<Surface extends { canvas: HTMLCanvasElement; dispose: () => void }>(
  root: Readonly<Ref<HTMLElement | null>>,
  { user, make, key, needsWebGL = () => true }: SurfaceUse<Surface>,
  report: Reporter,
): Readonly<Ref<DioramaError | null>> {
  const failure = shallowRef<DioramaError | null>(null)
  const disposables = new DisposableScope()
  let request = 0

  function use(surface: Surface): void {
    root.value!.prepend(surface.canvas)
    user.setSurface(surface)
    disposables.dispose()
    disposables.own(surface)
    disposables.defer(() => surface.canvas.remove())
    failure.value = null
  }

  async function create(): Promise<void> {
    const id = ++request
    try {
      // Asking a simulated DOM for a context would print "not implemented", and loading Pixi would too.
      if (!canShowPictures() && needsWebGL()) throw new DioramaError('webgl-unavailable', NO_WEBGL)
      const made = make(createCanvasElement())
      if (made instanceof Promise) testHooks.waitFor?.(made)
      const surface = made instanceof Promise ? await made : made
      if (id === request) use(surface)
      else surface.dispose()
    } catch (cause) {
      if (id !== request) return
      const error = toDioramaError(
        cause,
        'renderer-failed',
        'The renderer could not be made',
        'Check "rendererOptions".',
      )
      if (!user.surface) failure.value = error
      report(error)
    }
  }

  onMounted(create)
  watch(key, () => request && create(), { flush: 'post' })
  onScopeDispose(() => {
    request++
    user.setSurface(undefined)
  })
  onLeftPage(root, () => disposables.dispose())
  return failure
}
