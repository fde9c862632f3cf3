import type { Scene } from 'three'
import { inject, type Ref, shallowRef } from 'vue'
import type { TreeNode } from '../../../src/core/shared/props/TreeNode'
import { sceneNodeKind } from '../objects/sceneNodeKind'
import type { StageContext } from '../canvas/StageContext'

/** The `ThreeScene` that the calling component is in; else the canvas's active scene. */
export function useScene({ stage, three }: StageContext): Readonly<Ref<Scene>> {
  const parent = inject(sceneNodeKind.key, undefined)?.node
  for (
    let node: TreeNode | undefined = parent?.stage === stage ? parent : undefined;
    node?.parent;
    node = node.parent
  ) {
    if (node.object?.isScene) return shallowRef(node.object as unknown as Scene)
  }
  return three.scene
}
