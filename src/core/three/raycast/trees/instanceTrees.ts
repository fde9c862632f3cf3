import type { InstancedMesh } from 'three'
import type { BoxTree } from './BoxTree'
import { TreeCache } from './TreeCache'

/** The trees over the instances of instanced meshes. */
export const instanceTrees: TreeCache<InstancedMesh, BoxTree> = /* @__PURE__ */ new TreeCache<InstancedMesh, BoxTree>(
  ({ instanceMatrix, count, geometry: { boundingSphere } }, geometryVersion) => {
    geometryVersion.noteAttribute(instanceMatrix)
    geometryVersion.note(count)
    geometryVersion.note(boundingSphere?.radius)
    geometryVersion.note(boundingSphere?.center.x)
    geometryVersion.note(boundingSphere?.center.y)
    geometryVersion.note(boundingSphere?.center.z)
  },
  async () => (await import('./buildInstanceTree')).buildInstanceTree,
)
