import type GUI from 'lil-gui'
import { effectScope, type Ref, shallowRef, watch } from 'vue'
import { toDioramaError } from '../../../src/core/shared/errors/toDioramaError'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { testHooks } from '../../../src/core/shared/testing/testHooks'
import { useReporter } from '../../shared/errors/reporting'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { useStageContext } from '../canvas/StageContext'
import { addControls, type GuiControls, refsOf } from './addControls'

/** Options of `useGui`. */
export interface UseGuiOptions {
  /** @default 'Controls' */
  title?: string
  /** Adds a button that resets the refs. @default true */
  reset?: boolean
  /** Starts folded. @default false */
  closed?: boolean
}

/** What `useGui` returns. */
export interface UseGuiReturn {
  /** The lil-gui panel; null until it has loaded. */
  gui: Readonly<Ref<GUI | null>>
  /** Gives each ref the value that it had at the start. */
  reset: () => void
}

const columns = new WeakMap<Element, HTMLElement>()

/** Where a canvas's panels stand, one under another. */
function holdColumn(root: Element, disposables: DisposableScope): HTMLElement {
  const column = columns.get(root) ?? document.createElement('div')
  column.style.cssText = 'position:absolute;top:0;right:0;z-index:1;max-width:100%;max-height:100%;overflow:auto'
  columns.set(root, root.appendChild(column))
  return disposables.own(column, { dispose: () => column.remove() })
}

let guiModule: Promise<{ default: typeof GUI }> | undefined

/** Panels share one import, and so open in the order of their calls. Separate imports may resolve in any order. */
function loadGui(): Promise<{ default: typeof GUI }> {
  return (guiModule ??= import('lil-gui').catch(cause => {
    guiModule = undefined
    throw cause
  }))
}

/** A lil-gui panel in the canvas's corner, bound both ways to refs. lil-gui loads on first use. */
export function useGui(controls: GuiControls, options: UseGuiOptions = {}): UseGuiReturn {
  const { three } = useStageContext('useGui')
  const report = useReporter()
  const gui = shallowRef<GUI | null>(null)
  const initial = refsOf(controls).map(ref => [ref, ref.value] as const)
  const reset = (): void => {
    for (const [ref, value] of initial) ref.value = value
  }
  const isShown = useIsShown()

  watch(
    () => isShown.value && three.canvas.value?.parentElement,
    async (root, _, onCleanup) => {
      if (!root) return
      const disposables = new DisposableScope()
      const scope = effectScope(true)
      disposables.defer(() => scope.stop())
      onCleanup(() => disposables.dispose())
      try {
        const loading = loadGui()
        testHooks.waitFor?.(loading)
        const { default: Panel } = await loading
        if (!scope.active) return
        scope.run(() => {
          const panel = (gui.value = new Panel({
            container: holdColumn(root, disposables),
            title: options.title ?? 'Controls',
          }))
          disposables.defer(() => {
            panel.destroy()
            gui.value = null
          })
          addControls(panel, controls)
          if ((options.reset ?? true) && initial.length) addControls(panel, { Reset: reset })
          if (options.closed) panel.close()
        })
      } catch (cause) {
        report(
          toDioramaError(cause, 'network-error', 'The panel could not be made', 'Check that lil-gui can be loaded.'),
        )
      }
    },
  )
  return { gui, reset }
}
