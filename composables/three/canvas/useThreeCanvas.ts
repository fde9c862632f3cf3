import { getCurrentInstance, onScopeDispose, provide, type Ref, watch } from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { SceneNode } from '../../../src/core/three/objects/SceneNode'
import { frameLoop } from '../../shared/loop/frameLoop'
import { provideReporter } from '../../shared/errors/reporting'
import { unwrap } from '../../shared/props/unwrap'
import { useCanvasBox } from '../../shared/canvas/useCanvasBox'
import { useFrameTarget } from '../../shared/loop/useFrameTarget'
import { useDevtools } from '../debug/useDevtools'
import { sceneNodeKind } from '../objects/sceneNodeKind'
import { adoptStage, type UseThreeReturn } from './StageContext'
import type { ThreeCanvasProps } from './ThreeCanvasProps'
import { useCanvasEvents } from './useCanvasEvents'
import { useStageProps } from './useStageProps'
import { useSurface } from './useSurface'

/** Bundlers replace `process.env.NODE_ENV`, as they do in Vue itself. */
declare const process: { env: { NODE_ENV?: string } }

export interface UseThreeCanvasReturn {
  three: UseThreeReturn
  hasRendered: Readonly<Ref<boolean>>
  /** Why there is no renderer, if there will be none. */
  failure: Readonly<Ref<DioramaError | null>>
}

/** Everything behind `<ThreeCanvas>`: a stage, drawn into `root`. */
export function useThreeCanvas(root: Readonly<Ref<HTMLElement | null>>, props: ThreeCanvasProps): UseThreeCanvasReturn {
  const instance = getCurrentInstance()!
  const report = provideReporter()
  const context = adoptStage('inside')
  const { stage, three } = context
  const { target } = stage

  const node = new SceneNode('ThreeCanvas', undefined, undefined, { unwrap, report, onObject() {} }, stage)
  provide(sceneNodeKind.key, { node, instance, isDeferred: false })

  const { size, isVisible } = useCanvasBox(root, props, report)
  function sync(): void {
    node.setScene(stage.scene)
    const isLive = (isVisible.value || target.isForced) && stage.canDraw
    if (isLive === target.isLive) return
    target.isLive = isLive
    frameLoop.sync()
  }
  const stopSync = stage.events.on('change', sync)
  watch(isVisible, sync, { flush: 'sync' })
  watch(size, () => stage.setSize(size.value), { flush: 'sync' })
  // Resize observers run after the frame's drawing and before the paint, which would show the old picture stretched.
  watch(size, () => target.wantsFrame && !target.isForced && stage.hasDrawn && three.render(), { flush: 'post' })
  onScopeDispose(stopSync)

  if (process.env.NODE_ENV !== 'production') useDevtools(stage)
  useFrameTarget(target, props, report)
  const hasRendered = useCanvasEvents(context, props, report)
  useStageProps(context, props, report)
  return { three, hasRendered, failure: useSurface(stage, root, props, report) }
}
