import { getCurrentInstance, onScopeDispose, type Ref, watch } from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { PixiPainter } from '../../../src/core/pixi/canvas/PixiPainter'
import { CanvasPointer } from '../../../src/core/pixi/events/CanvasPointer'
import { createPixiSurface } from '../../../src/core/pixi/canvas/createPixiSurface'
import { frameLoop } from '../../shared/loop/frameLoop'
import { provideReporter } from '../../shared/errors/reporting'
import { useCanvasBox } from '../../shared/canvas/useCanvasBox'
import { useCanvasLifecycle } from '../../shared/canvas/useCanvasLifecycle'
import { useCanvasSurface } from '../../shared/canvas/useCanvasSurface'
import { useFrameTarget } from '../../shared/loop/useFrameTarget'
import { useTheme } from '../../shared/canvas/useTheme'
import { watchChecked } from '../../shared/props/watchChecked'
import type { PixiCanvasProps, PixiState } from './PixiCanvasProps'
import { pixiScope, type UsePixiReturn } from './PixiContext'
import { usePixiRoot } from './usePixiRoot'

export interface UsePixiCanvasReturn {
  state: UsePixiReturn
  hasRendered: Readonly<Ref<boolean>>
  /** Why there is no renderer, if there will be none. */
  failure: Readonly<Ref<DioramaError | null>>
}

/** Everything behind `<PixiCanvas>`: a stage, drawn into `root`. */
export function usePixiCanvas(root: Readonly<Ref<HTMLElement | null>>, props: PixiCanvasProps): UsePixiCanvasReturn {
  const { emit } = getCurrentInstance()!
  const report = provideReporter()
  const context = pixiScope.adopt('inside')
  const { stage, state } = context
  const painter = new PixiPainter(stage)
  const { target } = painter

  const { size, isVisible } = useCanvasBox(root, props, report)
  function sync(): void {
    target.isLive = isVisible.value && painter.canDraw
    frameLoop.sync()
  }
  onScopeDispose(stage.events.on('change', sync))
  watch(isVisible, sync, { flush: 'sync' })
  watch(size, () => stage.setSize(size.value), { flush: 'sync' })
  // Resize observers run after the frame's drawing and before the paint, which would show the old picture stretched.
  watch(size, () => target.wantsFrame && painter.hasDrawn && state.render(), { flush: 'post' })

  const theme = useTheme(() => props.theme, report)
  watchChecked(
    () => [!!state.renderer.value, props.clearColor ?? theme.value.clear, props.clearAlpha] as const,
    ([hasStarted, color, alpha]) => {
      if (hasStarted) painter.setClear(color, alpha)
    },
    report,
  )

  watch(
    state.canvas,
    (canvas, _, onCleanup) => {
      if (!canvas) return
      const pointer = new CanvasPointer(canvas, {
        stages: [stage],
        pick: () => stage,
        isExclusive: false,
        onMissed: event => emit('pointer-missed', event),
      })
      stage.pointer.onCursor = pointer.showCursor
      onCleanup(() => pointer.dispose())
    },
    { flush: 'sync' },
  )

  const readState = (): PixiState | undefined =>
    stage.device && stage.scene && { scene: stage.scene, renderer: stage.device.renderer }
  useFrameTarget(target, props, report)
  usePixiRoot(context, { name: 'PixiCanvas', target, element: root, scene: () => props.scene }, report)
  const hasRendered = useCanvasLifecycle(
    { events: stage.events, target, size: state.size, renderer: state.renderer, readState },
    props,
    report,
  )
  const failure = useCanvasSurface(
    root,
    {
      user: painter,
      make: canvas => createPixiSurface(canvas, props.context ?? 'auto', props.rendererOptions),
      key: () => `${props.context ?? 'auto'} ${JSON.stringify(props.rendererOptions ?? {})}`,
    },
    report,
  )
  return { state, hasRendered, failure }
}
