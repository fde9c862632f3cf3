import { useDevicePixelRatio, useIntersectionObserver, useResizeObserver } from '@vueuse/core'
import { computed, onActivated, onDeactivated, onMounted, type Ref, shallowRef, watch } from 'vue'
import { expectPositive } from '../../src/core/errors/expectation'
import type { CanvasSize } from '../../src/core/stage/CanvasSize'
import type { CanvasProps } from './CanvasProps'
import type { Reporter } from './reporting'
import { watchChecked } from './watchChecked'

const MAX_AUTO_DPR = 2
/** Drawing starts this many pixels before a canvas scrolls in, so that it never shows a stale picture. */
const MARGIN = 50

export interface CanvasBox {
  size: Readonly<Ref<CanvasSize>>
  isVisible: Readonly<Ref<boolean>>
}

/** Follows the size of a canvas's root, and whether anyone can see it. */
export function useCanvasBox(root: Readonly<Ref<HTMLElement | null>>, props: CanvasProps, report: Reporter): CanvasBox {
  const size = shallowRef<CanvasSize>({ width: 0, height: 0, dpr: 1 })
  const isOnScreen = shallowRef(false)
  const isActive = shallowRef(true)
  const givenDpr = shallowRef<number>()
  const { pixelRatio } = useDevicePixelRatio()

  function measure(): void {
    if (!root.value) return
    const { clientWidth: width, clientHeight: height } = root.value
    const dpr = givenDpr.value ?? Math.min(window.devicePixelRatio, MAX_AUTO_DPR)
    const last = size.value
    // A deactivated canvas is out of the page; keeping its size spares it two resizes.
    if (root.value.isConnected && (width !== last.width || height !== last.height || dpr !== last.dpr)) size.value = { width, height, dpr }
  }

  watchChecked(() => props.dpr, (dpr) => { givenDpr.value = dpr == null ? undefined : expectPositive('dpr', dpr) }, report)
  watch([givenDpr, pixelRatio], measure)
  useResizeObserver(root, measure)
  useIntersectionObserver(root, (entries) => { isOnScreen.value = entries.at(-1)!.isIntersecting }, { rootMargin: `${MARGIN}px`, threshold: 0 })

  // The observers first report after a frame. Measuring now gives `ready` a size, and the first frame a picture.
  function look(): void {
    measure()
    const { top, bottom, left, right } = root.value!.getBoundingClientRect()
    isOnScreen.value = bottom > 0 && right > 0 && top < window.innerHeight && left < window.innerWidth
  }
  onMounted(look)
  onActivated(() => {
    isActive.value = true
    measure()
  })
  onDeactivated(() => { isActive.value = false })

  return { size, isVisible: computed(() => isOnScreen.value && isActive.value) }
}
