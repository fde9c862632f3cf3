import { type InjectionKey, onScopeDispose, provide, type Ref, watch } from 'vue'
import { Anchors } from '../../src/core/interop/Anchors'
import { LayerStack } from '../../src/core/interop/LayerStack'
import { DisposableScope } from '../../src/core/shared/resources/DisposableScope'
import type { PixiStage } from '../../src/core/pixi/canvas/PixiStage'
import type { UsePixiReturn } from '../pixi/canvas/PixiContext'
import { frameLoop } from '../shared/loop/frameLoop'
import { useIsShown } from '../shared/lifecycle/useIsShown'
import { usePixiGuest } from './usePixiGuest'

/** The props of `PixiLayer`. */
export interface PixiLayerProps {
  /** Draws it behind the 3D objects, in place of the scene's background. @default false */
  under?: boolean
}

export const layerKey: InjectionKey<{ stage: PixiStage; anchors: Anchors }> = /* @__PURE__ */ Symbol('pixiLayer')

/** Everything behind `<PixiLayer>`. Its slot goes into `element`. */
export function usePixiLayer(element: Readonly<Ref<HTMLElement | null>>, props: PixiLayerProps): UsePixiReturn {
  const {
    context: { stage: host, three },
    pixi: { stage, state },
    guest,
  } = usePixiGuest('PixiLayer', element)
  const anchors = new Anchors(host)
  provide(layerKey, { stage, anchors })
  // After viewports have been placed, since an anchor may be in one, and before they cull.
  onScopeDispose(stage.events.on('cull', () => anchors.place(stage.scene, !props.under)))

  watch(three.size, size => stage.setSize(size), { immediate: true, flush: 'sync' })
  watch(
    [guest, useIsShown(), () => !!props.under],
    ([started, isShown, isUnder], _, onCleanup) => {
      if (!started || !isShown) return
      const disposables = new DisposableScope()
      LayerStack.add(host, started, frameLoop, { stage, isUnder, element: element.value! }, disposables)
      onCleanup(() => disposables.dispose())
    },
    { flush: 'sync' },
  )
  return state
}
