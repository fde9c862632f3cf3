import { BufferGeometry, type Mesh, MeshBasicMaterial } from 'three'
import { DisposableScope } from '../../shared/resources/DisposableScope'

let geometry: BufferGeometry | undefined
let material: MeshBasicMaterial | undefined

/** What a mesh holds between its construction and its props. When a prop is removed, it gets a copy of its own. */
export const placeholders = {
  get geometry(): BufferGeometry {
    return (geometry ??= new BufferGeometry())
  },
  get material(): MeshBasicMaterial {
    return (material ??= new MeshBasicMaterial())
  },
}

export const isPlaceholder = (value: unknown): value is BufferGeometry | MeshBasicMaterial =>
  !!value && (value === geometry || value === material)

/** A copy of a placeholder, which is freed with the mesh. */
export function ownCopy(
  mesh: object,
  placeholder: BufferGeometry | MeshBasicMaterial,
): BufferGeometry | MeshBasicMaterial {
  const disposables = new DisposableScope()
  const object = mesh as Mesh
  object.addEventListener('dispose' as never, () => disposables.dispose())
  return disposables.own(placeholder.clone())
}
