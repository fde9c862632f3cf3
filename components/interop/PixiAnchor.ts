import type { Container } from 'pixi.js'
import type { Vector3Like } from 'three'
import { inject } from 'vue'
import { layerKey } from '../../composables/interop/usePixiLayer'
import { pixiNodeKind } from '../../composables/pixi/objects/pixiNodeKind'
import { defineNodeComponent } from '../../composables/shared/props/defineNodeComponent'
import type { SceneComponent } from '../../composables/shared/props/SceneComponent'
import { type ObjectLike, toObject } from '../../composables/three/objects/toObject'
import { DioramaError } from '../../src/core/shared/errors/DioramaError'
import { Anchoring } from '../../src/core/interop/Anchoring'
import { pixi } from '../../src/core/pixi/canvas/loadPixi'
import { PixiNode } from '../../src/core/pixi/objects/PixiNode'
import type { PixiProps } from '../pixi/objects/PixiProps'

/** The props of `PixiAnchor`: a container's, less its position. */
export type PixiAnchorProps = Omit<PixiProps<Container>, 'x' | 'y' | `position${string}` | 'renderable'> & {
  /** A three object, a scene component's template ref, or a point in the world. Nothing shows while it is null. */
  target: ObjectLike | Vector3Like | readonly number[]
  /** Added to the target's position, in world axes. @default [0, 0, 0] */
  offset?: Vector3Like | readonly number[]
  /**
   * Makes it shrink with distance: this many pixels of content span one world unit.
   * @default a constant size on screen
   */
  pixelsPerUnit?: number
}

const find = (target: unknown): ReturnType<typeof toObject> => toObject(target as ObjectLike)

/** In a `PixiLayer`: a container that follows a 3D object. It is hidden when that is, and behind the camera. */
export const PixiAnchor = /* @__PURE__ */ defineNodeComponent(
  'PixiAnchor',
  { ...pixiNodeKind, canvasName: '<PixiLayer>' },
  (parent, host) => {
    const layer = inject(layerKey, undefined)
    const node = new PixiNode('PixiAnchor', pixi.Container, parent, host, parent.stage)
    if (layer?.stage === parent.stage) {
      node.createBehaviour = object => new Anchoring(node, object as Container, layer.anchors, find)
    } else {
      host.report(
        new DioramaError('invalid-parent', '<PixiAnchor> has no 3D scene to follow here. Put it in a <PixiLayer>.'),
      )
      node.dispose()
    }
    return node
  },
) as SceneComponent<PixiAnchorProps, Container>
