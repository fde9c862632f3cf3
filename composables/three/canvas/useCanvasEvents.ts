import { getCurrentInstance, onMounted, onScopeDispose, onUpdated, type Ref } from 'vue'
import { withPicking } from '../../../src/core/three/events/withPicking'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { watchShaderErrors } from '../../../src/core/three/shaders/watchShaderErrors'
import type { Reporter } from '../../shared/errors/reporting'
import { useCanvasLifecycle } from '../../shared/canvas/useCanvasLifecycle'
import type { StageContext } from './StageContext'
import type { ThreeCanvasProps, ThreeState } from './ThreeCanvasProps'

/**
 * Turns what happens on a stage into the calling canvas's events, and its `start` and `update` calls. Returns whether
 * it has drawn yet.
 */
export function useCanvasEvents(
  { stage, three }: StageContext,
  props: ThreeCanvasProps,
  report: Reporter,
): Readonly<Ref<boolean>> {
  const instance = getCurrentInstance()!
  const disposables = new DisposableScope()
  let hearsMissed = false
  let lastUnknown = ''

  disposables.defer(
    stage.events.on('before-render', () => {
      // By now all that is declared has mounted.
      const unknown = stage.scenes.error ?? stage.cameras.error
      if (unknown && unknown.message !== lastUnknown) report(unknown)
      lastUnknown = unknown?.message ?? ''
    }),
  )
  disposables.defer(watchShaderErrors(stage, three.render))
  disposables.defer(() => setMissed(false))
  onScopeDispose(() => disposables.dispose())

  // With no listener, a click must cost no cast.
  function setMissed(isHeard: boolean): void {
    if (isHeard === hearsMissed) return
    hearsMissed = isHeard
    withPicking(stage, ({ objectEvents }) =>
      objectEvents.setMissed(hearsMissed ? event => instance.emit('pointer-missed', event) : undefined),
    )
  }
  const followMissed = (): void =>
    setMissed(
      Object.entries(instance.vnode.props ?? {}).some(([key, handler]) => handler && /^onPointer-?missed/i.test(key)),
    )
  onMounted(followMissed)
  onUpdated(followMissed)

  const readState = (): ThreeState | undefined =>
    stage.surface && { scene: stage.scene, camera: stage.camera, renderer: stage.surface.renderer }
  return useCanvasLifecycle(
    { events: stage.events, target: stage.target, size: three.size, renderer: three.renderer, readState },
    props,
    report,
  )
}
