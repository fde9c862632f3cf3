import { BufferAttribute, type BufferGeometry, Vector3 } from 'three'
import { findColumns } from './findColumns'
import { plyColor } from './plyColor'
import type { PlyReader } from './plyReader'
import { readPlyElement } from './readPlyElement'
import type { PlyElement } from './readPlyHeader'

/** Beyond this distance from the origin, 32-bit floats are coarser than a hundredth of a unit. */
const FAR = 1e5

/**
 * Reads the vertex element into a geometry's attributes. Returns the origin that the positions are relative to: zero,
 * unless they are doubles on a survey's map grid.
 */
export function readPlyVertices(element: PlyElement, reader: PlyReader, geometry: BufferGeometry): Vector3 {
  const position = findColumns(element, 'x y z', 'px py pz', 'posx posy posz')
  if (!position) throw new Error('its vertices have no x, y and z')
  const found = {
    position,
    normal: findColumns(element, 'nx ny nz', 'normalx normaly normalz'),
    uv: findColumns(element, 's t', 'u v', 'texture_u texture_v', 'tx ty'),
  }
  const allocate = (name: string, size: number): Float32Array => {
    const array = new Float32Array(element.count * size)
    geometry.setAttribute(name, new BufferAttribute(array, size))
    return array
  }
  const targets = Object.entries(found).flatMap(([name, columns]) =>
    columns ? [{ columns, array: allocate(name, columns.length), origin: [0, 0, 0] }] : [],
  )
  const colorOf = plyColor(element)
  const colors = colorOf && allocate('color', 3)
  const isDouble = /double|64/.test(element.properties[position[0]!]!.type)

  readPlyElement(element, reader, ({ values }, index) => {
    if (index === 0 && isDouble)
      targets[0]!.origin = position.map(column => (Math.abs(values[column]!) > FAR ? Math.round(values[column]!) : 0))
    for (const { columns, array, origin } of targets) {
      for (let axis = 0; axis < columns.length; axis++)
        array[index * columns.length + axis] = values[columns[axis]!]! - origin[axis]!
    }
    colorOf?.(values).toArray(colors!, index * 3)
  })
  return new Vector3().fromArray(targets[0]!.origin)
}
