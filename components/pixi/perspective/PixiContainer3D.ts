import { type Component, createCommentVNode, h, type SetupContext, type VNode } from 'vue'
import type { SceneComponent } from '../../../composables/shared/props/SceneComponent'
import { container3D, type Container3D } from '../../../src/core/pixi/perspective/Container3D'
import { attachBack } from '../../../src/core/pixi/perspective/PerspectiveNode'
import { PixiContainer } from '../objects/objects'
import { definePerspective, type PosedProps } from './definePerspective'

interface Plain {
  setup: (props: unknown, context: SetupContext) => () => VNode | undefined
}

interface Slots {
  $slots: {
    /**
     * What shows from behind, in place of the other children. It reads the right way round, mirrored about the pivot.
     */
    back?: () => VNode[]
  }
}

function defineTwoSided(): Component {
  const plain = definePerspective('PixiContainer3D', container3D) as Plain
  return {
    ...plain,
    setup(props: unknown, context: SetupContext): () => VNode[] {
      const renderFront = plain.setup(props, context)
      return () => [
        renderFront() ?? createCommentVNode(),
        context.slots.back ? h(PixiContainer, { attach: attachBack }, context.slots.back) : createCommentVNode(),
      ]
    },
  }
}

/** A container with `position3d`, `euler`, `scale3d` and `pivot3d`, inside a `PixiCamera3D`. It can be nested. */
export const PixiContainer3D = /* @__PURE__ */ defineTwoSided() as new () => InstanceType<
  SceneComponent<PosedProps<Container3D>, Container3D>
> &
  Slots
