import { type Ref, watch } from 'vue'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { overlay } from '../../../src/core/shared/resources/overlay'

/** Keeps a finger on a canvas from scrolling the page, which would cancel its drag. */
export function useTouchLock(canvas: Readonly<Ref<HTMLCanvasElement | null>>, isOn: () => boolean): void {
  watch(
    [canvas, isOn],
    ([element, on], _, onCleanup) => {
      const disposables = new DisposableScope()
      // On the parent, because the orbit controls write the canvas's own.
      if (on && element?.parentElement) overlay(element.parentElement.style, 'touchAction', 'none', disposables)
      onCleanup(() => disposables.dispose())
    },
    { immediate: true },
  )
}
