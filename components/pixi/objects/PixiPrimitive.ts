import type { Container } from 'pixi.js'
import type { PublicProps } from 'vue'
import { pixiNodeKind } from '../../../composables/pixi/objects/pixiNodeKind'
import { defineNodeComponent } from '../../../composables/shared/props/defineNodeComponent'
import type { SceneComponent } from '../../../composables/shared/props/SceneComponent'
import { PixiNode } from '../../../src/core/pixi/objects/PixiNode'
import type { PixiProps } from './PixiProps'

/** The props of `PixiPrimitive`. */
export type PixiPrimitiveProps<T> = {
  /** Your container or filter. Nothing shows while it is null. */
  object: T | null | undefined
  /** Hands over the object and its children, to be destroyed on unmount. Their textures stay. @default false */
  dispose?: boolean
} & PixiProps<NoInfer<0 extends 1 & T ? Container : T>>

/** The type of `PixiPrimitive`: its props follow the class of `object`. */
export interface PixiPrimitiveComponent {
  new <T extends object = Container>(
    props: PixiPrimitiveProps<T> & PublicProps,
  ): InstanceType<SceneComponent<PixiPrimitiveProps<T>, T | undefined>>
}

/** Mounts a container or a filter that you made. It stays yours: it is not destroyed unless you say so. */
export const PixiPrimitive = /* @__PURE__ */ defineNodeComponent(
  'PixiPrimitive',
  pixiNodeKind,
  (parent, host) => new PixiNode('PixiPrimitive', undefined, parent, host, parent.stage),
) as PixiPrimitiveComponent
