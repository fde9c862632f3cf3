import { type Ref, watch } from 'vue'
import { Holdings } from '../../../src/core/shared/resources/Holdings'
import { overlay } from '../../../src/core/shared/resources/overlay'

/** Keeps a finger on a canvas from scrolling the page, which would cancel its drag. */
export function useTouchLock(canvas: Readonly<Ref<HTMLCanvasElement | null>>, isOn: () => boolean): void {
  watch(
    [canvas, isOn],
    ([element, on], _, onCleanup) => {
      const holdings = new Holdings()
      // On the parent, because the orbit controls write the canvas's own.
      if (on && element?.parentElement) overlay(element.parentElement.style, 'touchAction', 'none', holdings)
      onCleanup(() => holdings.dispose())
    },
    { immediate: true },
  )
}
