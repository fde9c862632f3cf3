import { BufferGeometry, type Mesh, MeshBasicMaterial } from 'three'
import { Holdings } from '../../shared/resources/Holdings'

let geometry: BufferGeometry | undefined
let material: MeshBasicMaterial | undefined

/** What a mesh holds between its construction and its props. When a prop is removed, it gets a copy of its own. */
export const standIns = {
  get geometry(): BufferGeometry {
    return (geometry ??= new BufferGeometry())
  },
  get material(): MeshBasicMaterial {
    return (material ??= new MeshBasicMaterial())
  },
}

export const isStandIn = (value: unknown): value is BufferGeometry | MeshBasicMaterial =>
  !!value && (value === geometry || value === material)

/** A copy of a stand-in, which is freed with the mesh. */
export function ownCopy(mesh: object, standIn: BufferGeometry | MeshBasicMaterial): BufferGeometry | MeshBasicMaterial {
  const holdings = new Holdings()
  const object = mesh as Mesh
  object.addEventListener('dispose' as never, () => holdings.dispose())
  return holdings.own(standIn.clone())
}
