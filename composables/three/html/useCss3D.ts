import { CSS3DObject, CSS3DSprite } from 'three/addons/renderers/CSS3DRenderer.js'
import { computed, onScopeDispose, type Ref } from 'vue'
import { CssLayer } from '../../../src/core/three/html/CssLayer'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { isShownIn } from '../../../src/core/three/objects/isShownIn'
import type { Stage } from '../../../src/core/three/canvas/Stage'
import { frameLoop } from '../../shared/loop/frameLoop'
import type { StageContext } from '../canvas/StageContext'
import { useStageTask } from '../canvas/useStageTask'

const layers = new WeakMap<Stage, CssLayer>()

/** A stage's CSS layer, drawn after it for as long as anyone holds it. */
function holdLayer(stage: Stage, disposables: DisposableScope): void {
  const known = layers.get(stage)
  if (known) return void disposables.own(known)
  const layer = new CssLayer()
  const task = frameLoop.add(
    () => {
      if (!stage.surface || stage.surface.isCss) return layer.dispose()
      layer.fit(stage.surface.canvas, stage.size)
      layer.draw(stage.scene, stage.camera)
    },
    { name: 'css layer', phase: 'afterRender', targets: [stage.target], isInternal: true },
  )
  layers.set(stage, layer)
  disposables.own(layer, {
    dispose() {
      task.remove()
      layers.delete(stage)
    },
  })
}

export interface UseCss3DReturn {
  /** What stands for the element in the scene. */
  object: Readonly<Ref<CSS3DObject>>
  /** Where the content goes. It is centred on the object. */
  container: HTMLElement
}

/** Puts an element in the scene. */
export function useCss3D(context: StageContext, isBillboard: () => boolean): UseCss3DReturn {
  const disposables = new DisposableScope()
  const element = document.createElement('div')
  // three turns this element about its centre, which WebKit rounds to a whole pixel, and here that is a world unit.
  // So it has an even width and no height, and the content, of whatever size, hangs in it.
  element.style.width = '100%'
  const container = element.appendChild(document.createElement('div'))
  container.style.cssText = 'position:absolute;left:50%;margin-right:-50%;transform:translate(-50%,-50%)'
  const object = computed(() => {
    const made = isBillboard() ? new CSS3DSprite(element) : new CSS3DObject(element)
    element.style.removeProperty('user-select')
    return made
  })
  holdLayer(context.stage, disposables)
  // three hides only what it comes across in the scene that it draws.
  useStageTask(
    context,
    () => {
      if (!isShownIn(context.stage.scene, object.value)) element.style.display = 'none'
    },
    { name: 'css object', phase: 'beforeRender' },
  )
  onScopeDispose(() => disposables.dispose())
  return { object, container }
}
