import type { Disposable } from './ownership'

type Fields = Record<string, unknown>
type Visit = (resource: Disposable) => void

/** Deep enough for an array of structs in a uniform; ends cycles in plain data. */
const MAX_DATA_DEPTH = 5
const OBJECT_SLOTS = [
  'geometry',
  'material',
  'skeleton',
  'customDepthMaterial',
  'customDistanceMaterial',
  'background',
  'environment',
  'map',
  'renderTarget',
]

function visitObject(object: Fields, visit: Visit): void {
  visit(object as unknown as Disposable)
  for (const slot of OBJECT_SLOTS) visitValue(object[slot], visit, 0)
}

function visitValue(value: unknown, visit: Visit, depth: number): void {
  if (typeof value !== 'object' || value === null) return
  const fields = value as Fields
  if (fields.isObject3D) {
    // A loop, because a model's node chain can be deeper than the call stack.
    const pending = [fields]
    for (let next = pending.pop(); next; next = pending.pop()) {
      visitObject(next, visit)
      for (const child of next.children as Fields[]) pending.push(child)
    }
  } else if (typeof fields.dispose === 'function') {
    visit(value as Disposable)
    if (!fields.isMaterial) return
    for (const key in fields) {
      if ((fields[key] as Fields | null)?.isTexture || key === 'uniforms') visitValue(fields[key], visit, 0)
    }
  } else if (depth < MAX_DATA_DEPTH && (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype)) {
    for (const item of Array.isArray(value) ? value : Object.values(value)) visitValue(item, visit, depth + 1)
  }
}

/**
 * Visits everything disposable in a three value, or in arrays and plain objects of them: objects (which free their own
 * shadow maps and instance buffers), geometries, materials, textures in any slot or uniform, skeletons and render
 * targets. A resource that is used twice is visited twice.
 */
export function forEachResource(value: unknown, visit: Visit): void {
  visitValue(value, visit, 0)
}
