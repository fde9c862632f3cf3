import type { BufferGeometry } from 'three'
import { TreeCache } from '../trees/TreeCache'
import type { PoseTree } from './PoseTree'

/** The trees of skinned and morphed geometries. One holds for every pose, so the pose is no part of its version. */
export const poseTrees: TreeCache<BufferGeometry, PoseTree> = /* @__PURE__ */ new TreeCache<BufferGeometry, PoseTree>(
  ({ index, attributes, morphAttributes: { position: targets }, morphTargetsRelative }, geometryVersion) => {
    geometryVersion.noteAttribute(index)
    geometryVersion.noteAttribute(attributes.position)
    geometryVersion.noteAttribute(attributes.skinIndex)
    geometryVersion.noteAttribute(attributes.skinWeight)
    geometryVersion.note(morphTargetsRelative)
    geometryVersion.note(targets?.length)
    if (targets) for (const target of targets) geometryVersion.noteAttribute(target)
  },
  async () => (await import('./buildPoseTree')).buildPoseTree,
)
