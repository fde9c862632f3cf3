import type { Camera, Texture } from 'three'
import { onScopeDispose, type Ref } from 'vue'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { OrthographicBackdrop } from '../../../src/core/three/environment/OrthographicBackdrop'
import type { StageView } from '../../../src/core/three/canvas/StageView'
import type { StageContext } from '../canvas/StageContext'
import { useStageTask } from '../canvas/useStageTask'

const isOrthographic = (camera: Camera | undefined): boolean => !!camera && 'isOrthographicCamera' in camera
const isOrthographicView = (view: StageView): boolean => isOrthographic(view.camera)

/** Keeps a backdrop in the scene while this sky is its background and an orthographic camera looks at it. */
export function useOrthographicSky(context: StageContext, texture: Readonly<Ref<Texture | null>>): void {
  const { stage } = context
  const disposables = new DisposableScope()
  let backdrop: OrthographicBackdrop | undefined
  let shown: Texture | null = null

  useStageTask(
    context,
    () => {
      const isNeeded =
        stage.scene.background === texture.value &&
        (isOrthographic(stage.camera) || stage.views.some(isOrthographicView)) &&
        'isWebGLRenderer' in stage.surface!.renderer
      const wanted = isNeeded ? texture.value : null
      if (wanted !== shown || (backdrop && backdrop.parent !== stage.scene)) {
        disposables.dispose()
        shown = wanted
        const made = (backdrop = wanted ? new OrthographicBackdrop(wanted, disposables) : undefined)
        if (made) stage.scene.add(made)
        disposables.defer(() => made?.removeFromParent())
      }
      backdrop?.follow(stage.scene)
    },
    { name: 'orthographic sky', phase: 'beforeRender' },
  )
  onScopeDispose(() => disposables.dispose())
}
