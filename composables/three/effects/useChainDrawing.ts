import { onScopeDispose, watch } from 'vue'
import type { PassChain } from '../../../src/core/three/effects/PassChain'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { webglRequired } from '../../../src/core/shared/errors/webglRequired'
import { toDioramaError } from '../../../src/core/shared/errors/toDioramaError'
import { offSceneMaterials } from '../../../src/core/three/shaders/offSceneMaterials'
import type { Stage } from '../../../src/core/three/canvas/Stage'
import type { Reporter } from '../../shared/errors/reporting'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { onPictureLost } from '../canvas/onPictureLost'
import type { StageContext } from '../canvas/StageContext'
import { useStageTask } from '../canvas/useStageTask'

/** The stages whose present frame a chain has drawn. */
const composed = new WeakSet<Stage>()

/** Puts a chain of passes in place of a stage's draw, and keeps the stage drawing while one of them is animated. */
export function useChainDrawing(
  context: StageContext,
  chain: PassChain,
  isEnabled: () => boolean,
  report: Reporter,
): void {
  const { stage } = context
  const isShown = useIsShown()
  const materials = (): PassChain['materials'] => chain.materials
  let lastFailure = ''

  function fail(error: DioramaError): void {
    if (error.message !== lastFailure) report(error)
    lastFailure = error.message
  }

  onScopeDispose(stage.events.on('before-render', () => composed.delete(stage)))
  const animation = useStageTask(context, ({ delta }) => chain.advance(delta), { name: 'effects', immediate: false })
  const drawing = useStageTask(
    context,
    ({ delta }) => {
      const { renderer } = stage.surface!
      if (!Object.hasOwn(renderer, 'isWebGLRenderer')) {
        drawing.pause()
        stage.paint(false)
        return report(webglRequired('The composer'))
      }
      if (composed.has(stage)) {
        animation.pause()
        return fail(
          new DioramaError(
            'invalid-parent',
            'This canvas has a composer already, so the second one is left out. Put all the effects in one, or switch one off with "enabled".',
          ),
        )
      }
      composed.add(stage)
      const { autoClear } = renderer
      const { overrideMaterial } = stage.scene
      if (chain.isAnimated) animation.resume()
      else animation.pause()
      // A headset has a buffer and two cameras of its own, which passes know nothing of.
      if (renderer.xr.isPresenting) return stage.paint(false)
      offSceneMaterials.set(stage, materials)
      try {
        chain.render(renderer, stage.scene, stage.updateCamera(), delta)
        lastFailure = ''
      } catch (cause) {
        const error = toDioramaError(
          cause,
          'render-failed',
          'The effects could not be drawn',
          'The scene is drawn without them; look at the pass that changed last.',
        )
        renderer.setRenderTarget(null)
        renderer.autoClear = autoClear
        stage.scene.overrideMaterial = overrideMaterial
        stage.paint(false)
        fail(error)
      }
    },
    { name: 'composer', phase: 'render', immediate: false },
  )

  watch(
    () => isEnabled() && isShown.value,
    isOn => {
      if (isOn) {
        drawing.resume()
      } else {
        drawing.pause()
        animation.pause()
        chain.freeBuffers()
      }
      stage.invalidate()
    },
    { flush: 'sync', immediate: isShown.value },
  )
  onPictureLost(context, () => chain.freeBuffers())
  onScopeDispose(() => {
    if (offSceneMaterials.get(stage) === materials) offSceneMaterials.delete(stage)
    stage.invalidate()
  })
}
