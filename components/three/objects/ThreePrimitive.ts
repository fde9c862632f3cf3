import type { ComponentPublicInstance, PublicProps, VNode } from 'vue'
import { defineNodeComponent } from '../../../composables/shared/props/defineNodeComponent'
import { sceneNodeKind } from '../../../composables/three/objects/sceneNodeKind'
import { SceneNode } from '../../../src/core/three/objects/SceneNode'
import type { Object3D } from 'three'
import type { ThreeProps } from './ThreeProps'

/** The props of `ThreePrimitive`. */
export type ThreePrimitiveProps<T> = {
  /** Your object. Nothing shows while it is null. */
  object: T | null | undefined
  /** Hands over the object and all that is in it now, to be disposed on unmount. @default false */
  dispose?: boolean
} & ThreeProps<NoInfer<0 extends 1 & T ? Object3D : T>>

/** The type of `ThreePrimitive`: its props follow the class of `object`. */
export interface ThreePrimitiveComponent {
  new <T extends object = Object3D>(
    props: ThreePrimitiveProps<T> & PublicProps,
  ): Omit<ComponentPublicInstance, '$props' | '$slots'> & {
    $props: ThreePrimitiveProps<T> & PublicProps
    $slots: { default?: () => VNode[] }
    /** The object that is mounted. */
    readonly object: T | undefined
  }
}

/** Mounts an object, geometry or material that you made. It stays yours: it is not disposed unless you say so. */
export const ThreePrimitive = /* @__PURE__ */ defineNodeComponent(
  'ThreePrimitive',
  sceneNodeKind,
  (parent, host) => new SceneNode('ThreePrimitive', undefined, parent, host, parent.stage),
) as ThreePrimitiveComponent
