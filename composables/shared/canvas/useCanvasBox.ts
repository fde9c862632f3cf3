import { computed, onActivated, onDeactivated, onMounted, onScopeDispose, type Ref, shallowRef } from 'vue'
import { expectPositive } from '../../../src/core/shared/errors/validation'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { canShowPictures } from '../../../src/core/shared/canvas/canShowPictures'
import { testHooks } from '../../../src/core/shared/testing/testHooks'
import type { CanvasSize } from '../../../src/core/shared/canvas/CanvasSize'
import type { CanvasProps } from './CanvasProps'
import type { Reporter } from '../errors/reporting'
import { watchChecked } from '../props/watchChecked'

const MAX_AUTO_DPR = 2
/** Drawing starts this far before a canvas scrolls in, so that it never shows a stale picture. */
const MARGIN = '50px'

export interface CanvasBox {
  size: Readonly<Ref<CanvasSize>>
  isVisible: Readonly<Ref<boolean>>
}

/**
 * Follows the size of a canvas's root, and whether anyone can see it. It uses the browser's observers directly:
 * VueUse's would add 2 kB to every app.
 */
export function useCanvasBox(root: Readonly<Ref<HTMLElement | null>>, props: CanvasProps, report: Reporter): CanvasBox {
  const size = shallowRef<CanvasSize>({ width: 0, height: 0, dpr: 1 })
  const isOnScreen = shallowRef(false)
  const isActive = shallowRef(true)
  const disposables = new DisposableScope()
  let ratioQuery: MediaQueryList | undefined
  let givenDpr: number | undefined

  function measure(): void {
    // A deactivated canvas is out of the page; keeping its size spares it two resizes.
    if (!root.value?.isConnected) return
    const { clientWidth: width, clientHeight: height } = root.value
    const dpr = givenDpr ?? Math.min(devicePixelRatio, MAX_AUTO_DPR)
    const last = size.value
    if (width !== last.width || height !== last.height || dpr !== last.dpr) size.value = { width, height, dpr }
  }

  function followRatio(): void {
    ratioQuery = matchMedia(`(resolution: ${devicePixelRatio}dppx)`)
    ratioQuery.addEventListener('change', followRatio, { once: true })
    measure()
  }

  watchChecked(
    () => props.dpr,
    dpr => {
      givenDpr = dpr == null ? undefined : expectPositive('dpr', dpr)
      measure()
    },
    report,
  )
  onMounted(() => {
    const element = root.value!
    if (testHooks.layOut) {
      isOnScreen.value = true
      return testHooks.layOut(element, measure)
    }
    // A simulated DOM has no layout, and may lack the observers even where a test has mocked WebGL.
    if (!canShowPictures() || typeof IntersectionObserver === 'undefined') return
    for (const observer of [
      new ResizeObserver(measure),
      new IntersectionObserver(
        entries => {
          isOnScreen.value = entries.at(-1)!.isIntersecting
        },
        { rootMargin: MARGIN },
      ),
    ]) {
      observer.observe(element)
      disposables.defer(() => observer.disconnect())
    }
    disposables.defer(() => ratioQuery!.removeEventListener('change', followRatio))
    // The observers first report after a frame. Measuring now gives `ready` a size, and the first frame a picture.
    followRatio()
    const { top, bottom, left, right } = element.getBoundingClientRect()
    isOnScreen.value = bottom > 0 && right > 0 && top < innerHeight && left < innerWidth
  })
  onActivated(() => {
    isActive.value = true
    measure()
  })
  onDeactivated(() => {
    isActive.value = false
  })
  onScopeDispose(() => disposables.dispose())

  return { size, isVisible: computed(() => isOnScreen.value && isActive.value) }
}
