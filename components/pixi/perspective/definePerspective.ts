import type { Component } from 'vue'
import { pixiNodeKind } from '../../../composables/pixi/objects/pixiNodeKind'
import { defineNodeComponent } from '../../../composables/shared/props/defineNodeComponent'
import type { Point3DLike } from '../../../src/core/pixi/perspective/maths/Point3D'
import { PerspectiveNode } from '../../../src/core/pixi/perspective/PerspectiveNode'
import type { AnyClass } from '../../../src/core/shared/props/TreeNode'
import type { PixiProps } from '../objects/PixiProps'

type PoseField = 'position3d' | 'euler' | 'scale3d' | 'pivot3d'

/**
 * The props of an object with 3D fields, which take `[x, y, z]`, `{ x, y, z }` or a number, and have axes: `euler-y`.
 */
export type PosedProps<T> = Omit<PixiProps<T>, PoseField | `${PoseField}${'X' | 'Y'}`> & {
  [Field in PoseField]?: Point3DLike | null
} & { [Field in PoseField as `${Field}${'X' | 'Y' | 'Z'}`]?: number }

/** Makes a component of a class that is defined when one first mounts, by when Pixi has loaded. */
export function definePerspective(name: string, getClass: () => AnyClass): Component {
  return defineNodeComponent(
    name,
    pixiNodeKind,
    (parent, host) => new PerspectiveNode(name, getClass(), parent, host, parent.stage),
  )
}
