import type { InstancedMesh } from 'three'
import type { BoxTree } from './BoxTree'
import { TreeCache } from './TreeCache'

/** The trees over the instances of instanced meshes. */
export const instanceTrees: TreeCache<InstancedMesh, BoxTree> = /* @__PURE__ */ new TreeCache<InstancedMesh, BoxTree>(
  ({ instanceMatrix, count, geometry: { boundingSphere } }, stamp) => {
    stamp.noteAttribute(instanceMatrix)
    stamp.note(count)
    stamp.note(boundingSphere?.radius)
    stamp.note(boundingSphere?.center.x)
    stamp.note(boundingSphere?.center.y)
    stamp.note(boundingSphere?.center.z)
  },
  async () => (await import('./buildInstanceTree')).buildInstanceTree,
)
