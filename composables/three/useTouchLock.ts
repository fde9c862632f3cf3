import { watch } from 'vue'
import { Holdings } from '../../src/core/resources/Holdings'
import { overlay } from '../../src/core/resources/overlay'
import type { StageContext } from './StageContext'

/** Keeps a finger on the canvas from scrolling the page, which would cancel its drag. */
export function useTouchLock({ three }: StageContext, isOn: () => boolean): void {
  watch([three.canvas, isOn], ([canvas, on], _, onCleanup) => {
    const holdings = new Holdings()
    // On the parent, because the controls write the canvas's own.
    if (on && canvas?.parentElement) overlay(canvas.parentElement.style, 'touchAction', 'none', holdings)
    onCleanup(() => holdings.dispose())
  }, { immediate: true })
}
