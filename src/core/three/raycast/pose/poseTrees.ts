import type { BufferGeometry } from 'three'
import { TreeCache } from '../trees/TreeCache'
import type { PoseTree } from './PoseTree'

/** The trees of skinned and morphed geometries. One holds for every pose, so the pose is no part of its stamp. */
export const poseTrees: TreeCache<BufferGeometry, PoseTree> = /* @__PURE__ */ new TreeCache<BufferGeometry, PoseTree>(
  ({ index, attributes, morphAttributes: { position: targets }, morphTargetsRelative }, stamp) => {
    stamp.noteAttribute(index)
    stamp.noteAttribute(attributes.position)
    stamp.noteAttribute(attributes.skinIndex)
    stamp.noteAttribute(attributes.skinWeight)
    stamp.note(morphTargetsRelative)
    stamp.note(targets?.length)
    if (targets) for (const target of targets) stamp.noteAttribute(target)
  },
  async () => (await import('./buildPoseTree')).buildPoseTree,
)
