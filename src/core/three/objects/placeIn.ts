import { type LOD, MeshBasicMaterial, type Object3D } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import type { Binding } from '../../shared/props/Binding'
import type { Bindings } from '../../shared/props/Bindings'
import type { Fields } from '../../shared/props/PropEngine'
import { propName } from '../../shared/props/propName'

/** Attaches a child to its parent in a way of your own. The returned function detaches it. */
export type AttachFunction<T = unknown> = (parent: never, self: T) => (() => void) | void

/** The `material-0`, `material-1`, ... children of a mesh, which together make its material array. */
const materialLists = new WeakMap<Bindings, { materials: unknown[]; binding?: Binding }>()
let hiddenMaterial: MeshBasicMaterial | undefined

function setMaterialAt(bindings: Bindings, index: number, material: Fields | undefined): void {
  const list = materialLists.get(bindings) ?? { materials: [] }
  materialLists.set(bindings, list)
  list.materials[index] = material
  if (list.binding) bindings.remove(list.binding)
  // three's raycaster throws at a gap.
  const filled = Array.from(
    list.materials,
    item => item ?? (hiddenMaterial ??= new MeshBasicMaterial({ visible: false })),
  )
  list.binding = list.materials.some(Boolean) ? bindings.attach('material', filled) : undefined
}

function defaultSlot(child: Fields): string | undefined {
  if (child.isBufferGeometry) return 'geometry'
  if (child.isMaterial) return 'material'
  if (child.isTexture) return 'map'
  if (child.isFog || child.isFogExp2) return 'fog'
  return child.isBufferAttribute && child.name
    ? child.name === 'index'
      ? 'index'
      : `attributes-${child.name as string}`
    : undefined
}

function addLevel(lod: LOD, object: Object3D, distance: number): () => void {
  lod.addLevel(object, distance)
  return () => {
    lod.levels.splice(
      lod.levels.findIndex(level => level.object === object),
      1,
    )
    lod.remove(object)
    // three leaves a lone level as it is.
    for (const shown of [object, ...lod.children]) shown.visible = true
  }
}

/** Puts a child that is no plain scene-graph child into its parent. Returns the function that takes it out. */
export function placeIn(
  parent: Fields,
  bindings: Bindings,
  child: Fields,
  name: string,
  attach: unknown,
  lodDistance: number,
): (() => void) | void {
  if (typeof attach === 'function') return (attach as AttachFunction)(parent as never, child)
  if (!attach && parent.isLOD && child.isObject3D)
    return addLevel(parent as unknown as LOD, child as unknown as Object3D, lodDistance)
  const slot = attach ? String(attach) : defaultSlot(child)
  const where = `${name} cannot go into a ${String(parent.type ?? 'parent of this kind')}`
  if (!slot) throw new DioramaError('invalid-parent', `${where}. Move it, or name the parent's property with "attach".`)
  if (!attach && !(slot.split('-')[0]! in parent))
    throw new DioramaError(
      'invalid-parent',
      `${where}, which has no "${slot.split('-')[0]}". Put it inside an object that has, such as ${child.isBufferAttribute ? 'ThreeBufferGeometry' : 'ThreeMesh'}.`,
    )
  const index = /^material-(\d+)$/.exec(slot)?.[1]
  if (index) {
    setMaterialAt(bindings, Number(index), child)
    return () =>
      materialLists.get(bindings)?.materials[Number(index)] === child &&
      setMaterialAt(bindings, Number(index), undefined)
  }
  const binding = bindings.attach(propName(slot) || slot, child)
  return () => bindings.remove(binding)
}
