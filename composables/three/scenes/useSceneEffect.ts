import type { Scene } from 'three'
import { onScopeDispose, watchEffect } from 'vue'
import { toDioramaError } from '../../../src/core/shared/errors/toDioramaError'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { useReporter } from '../../shared/errors/reporting'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import type { StageContext } from '../canvas/StageContext'
import { useScene } from './useScene'

/**
 * Changes the calling component's scene for as long as it shows, and again when what `apply` read changes. `apply`
 * checks its input before it changes anything: if it throws, the last change stands.
 */
export function useSceneEffect(
  context: StageContext,
  apply: (scene: Scene, disposables: DisposableScope) => void,
): void {
  const scene = useScene(context)
  const isShown = useIsShown(false)
  const report = useReporter()
  let applied = new DisposableScope()

  watchEffect(() => {
    const disposables = new DisposableScope()
    try {
      if (isShown.value) apply(scene.value, disposables)
      applied.dispose()
      applied = disposables
      context.stage.invalidate()
    } catch (cause) {
      disposables.dispose()
      queueMicrotask(() =>
        report(toDioramaError(cause, 'invalid-option', 'An option could not be applied', 'Check its type.')),
      )
    }
  })
  onScopeDispose(() => {
    applied.dispose()
    context.stage.invalidate()
  })
}
