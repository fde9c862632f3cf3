import { type InstancedMesh, type Intersection, Mesh, type Ray, type Raycaster } from 'three'
import { missesSphere } from '../missesSphere'
import { instanceTrees } from '../trees/instanceTrees'
import { castMesh } from './castMesh'
import { toLocalRay } from './toLocalRay'

const MIN_INSTANCES = 64

const found: number[] = []
let standIn: Mesh | undefined

/** Serves few instances, and those that move too often for a tree. */
function scan({ instanceMatrix: { array: e }, geometry }: InstancedMesh, count: number, ray: Ray): void {
  const {
    center: { x, y, z },
    radius,
  } = geometry.boundingSphere!
  for (let instance = 0, at = 0; instance < count; instance++, at += 16) {
    const xx = e[at]!,
      xy = e[at + 1]!,
      xz = e[at + 2]!
    const yx = e[at + 4]!,
      yy = e[at + 5]!,
      yz = e[at + 6]!
    const zx = e[at + 8]!,
      zy = e[at + 9]!,
      zz = e[at + 10]!
    // The sum of the squares bounds the stretch in any direction, even under shear.
    const stretchSq = xx * xx + xy * xy + xz * xz + yx * yx + yy * yy + yz * yz + zx * zx + zy * zy + zz * zz
    const centerX = xx * x + yx * y + zx * z + e[at + 12]!
    const centerY = xy * x + yy * y + zy * z + e[at + 13]!
    const centerZ = xz * x + yz * y + zz * z + e[at + 14]!
    if (!missesSphere(ray, centerX, centerY, centerZ, radius * radius * stretchSq)) found.push(instance)
  }
}

/** Casts at an instanced mesh. Its own bounding sphere is ignored, as three does not update it when instances move. */
export function castInstances(mesh: InstancedMesh, raycaster: Raycaster, hits: Intersection[]): void {
  if (!mesh.geometry.boundingSphere) mesh.geometry.computeBoundingSphere()
  const count = Math.min(mesh.count, mesh.instanceMatrix.count)
  const tree =
    count >= MIN_INSTANCES && mesh.geometry.boundingSphere!.radius < Infinity && instanceTrees.get(mesh, count)
  found.length = 0
  if (tree) tree.collect(toLocalRay(raycaster, mesh), 0, found)
  else scan(mesh, count, toLocalRay(raycaster, mesh))

  standIn ??= new Mesh()
  const { geometry, material } = standIn
  standIn.geometry = mesh.geometry
  standIn.material = mesh.material
  try {
    for (const instance of found) {
      const first = hits.length
      mesh.getMatrixAt(instance, standIn.matrixWorld)
      standIn.matrixWorld.premultiply(mesh.matrixWorld)
      castMesh(standIn, raycaster, hits)
      for (let i = first; i < hits.length; i++) {
        hits[i]!.instanceId = instance
        hits[i]!.object = mesh
      }
    }
  } finally {
    standIn.geometry = geometry
    standIn.material = material
  }
}
