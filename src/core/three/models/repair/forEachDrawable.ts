import type { BufferGeometry, Material, Mesh, Object3D } from 'three'

/** A mesh, line or point cloud. */
export type Drawable = Mesh<BufferGeometry, Material | Material[]>

/** Visits every node that has a geometry and a material. */
export function forEachDrawable(root: Object3D, visit: (drawable: Drawable) => void): void {
  root.traverse(node => {
    if ((node as Drawable).geometry && (node as Drawable).material) visit(node as Drawable)
  })
}
