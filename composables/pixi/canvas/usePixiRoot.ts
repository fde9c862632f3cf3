import type { Container } from 'pixi.js'
import { getCurrentInstance, onMounted, onScopeDispose, provide, type Ref, shallowRef, watch } from 'vue'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import type { FrameTarget } from '../../../src/core/shared/loop/FrameTarget'
import { pixi } from '../../../src/core/pixi/canvas/loadPixi'
import { PixiNode } from '../../../src/core/pixi/objects/PixiNode'
import { rebuildGroups } from '../../../src/core/pixi/internals/renderGroups'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import type { Reporter } from '../../shared/errors/reporting'
import { unwrap } from '../../shared/props/unwrap'
import { watchChecked } from '../../shared/props/watchChecked'
import type { PixiContext } from './PixiContext'
import { pixiNodeKind } from '../objects/pixiNodeKind'

export interface PixiRootUse {
  name: string
  /** The canvas that shows it. */
  target: FrameTarget
  /** What the slot is rendered into. */
  element: Readonly<Ref<HTMLElement | null>>
  /** A container of the user's for the children to go into. */
  scene?: () => Container | null | undefined
}

/** Makes the calling component the top of a tree of Pixi components. Its slot may mount once the stage has a device. */
export function usePixiRoot(
  { stage, state }: PixiContext,
  { name, target, element, scene }: PixiRootUse,
  report: Reporter,
): void {
  const node = new PixiNode(name, undefined, undefined, { unwrap, report, onObject() {} }, stage)
  const disposables = new DisposableScope()
  const hasStarted = shallowRef(false)
  let own: Container | undefined
  stage.target = target
  provide(pixiNodeKind.key, { node, instance: getCurrentInstance()!, isDeferred: false })

  function show(next: Container): void {
    stage.root!.removeChildren()
    rebuildGroups(stage.root!.addChild(next))
    node.setScene(next)
    stage.changed()
  }

  watch(
    state.renderer,
    renderer => {
      hasStarted.value ||= !!renderer
    },
    { flush: 'sync' },
  )
  watchChecked(
    () => hasStarted.value && ([scene?.()] as const),
    wanted => {
      if (!wanted) return
      const [given] = wanted
      const isRight = given == null || (given instanceof pixi.Container && !given.destroyed)
      if (isRight || !stage.scene) show((isRight && given) || (own ??= new pixi.Container()))
      if (!isRight) throw invalidValueError('scene', given, 'a Container from Pixi')
    },
    report,
    'sync',
  )

  onMounted(() => disposables.defer(stage.order.follow(element.value!, node)))
  onScopeDispose(() => {
    disposables.dispose()
    // All at once: each child that left by itself would search its siblings.
    own?.destroy()
    stage.reset()
  })
}
