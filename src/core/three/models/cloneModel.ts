import type { DirectionalLight, Object3D, Skeleton, SkinnedMesh } from 'three'

/**
 * Copies a model's nodes and skeletons over the same geometries and materials. Returns each original's copy. three's
 * `SkeletonUtils.clone` gives no such map, leaves lights aiming at targets outside the copy, and splits shared
 * skeletons.
 */
export function cloneModel(root: Object3D): Map<Object3D, Object3D> {
  const copies = new Map<Object3D, Object3D>([[root, root.clone()]])
  for (const [original, copy] of copies) original.children.forEach((child, i) => copies.set(child, copy.children[i]!))

  const skeletons = new Map<Skeleton, Skeleton>()
  function copySkeleton(skeleton: Skeleton): Skeleton {
    const copy = skeleton.clone()
    copy.bones = skeleton.bones.map(bone => (copies.get(bone) ?? bone) as typeof bone)
    skeletons.set(skeleton, copy)
    return copy
  }

  for (const [original, copy] of copies) {
    const { skeleton, target } = original as Partial<SkinnedMesh & DirectionalLight>
    if (skeleton) {
      ;(copy as SkinnedMesh).skeleton = skeletons.get(skeleton) ?? copySkeleton(skeleton)
      // three would cull it by the bounds of its first pose.
      copy.frustumCulled = false
    }
    if (target && copies.has(target)) (copy as DirectionalLight).target = copies.get(target)!
  }
  return copies
}
