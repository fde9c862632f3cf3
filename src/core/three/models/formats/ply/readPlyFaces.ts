import { findColumns } from './findColumns'
import { plyColor } from './plyColor'
import type { PlyReader } from './plyReader'
import { readPlyElement } from './readPlyElement'
import type { PlyElement } from './readPlyHeader'

/** Triangles. `uvs` and `colors` have an entry for each corner, or are empty. */
export interface PlyFaces {
  indices: number[]
  uvs: number[]
  colors: number[]
}

function addStrips(list: number[], indices: number[]): void {
  for (let at = 0, start = 0; at < list.length; at++) {
    const flip = (at - start) % 2
    if (list[at]! < 0) start = at + 1
    else if (at - start >= 2) indices.push(list[at - 2 + flip]!, list[at - 1 - flip]!, list[at]!)
  }
}

/** Reads a `face` element, with polygons of any size, or a `tristrips` element. */
export function readPlyFaces(element: PlyElement, reader: PlyReader, faces: PlyFaces): void {
  const column =
    findColumns(element, 'vertex_indices', 'vertex_index')?.[0] ??
    element.properties.findIndex(({ lengthType }) => lengthType)
  if (column < 0 && element.count > 0) throw new Error('its faces list no vertices')
  const uvColumn = findColumns(element, 'texcoord')?.[0]
  const colorOf = plyColor(element)

  readPlyElement(element, reader, ({ values, lists }) => {
    const list = lists[column]!
    if (element.name === 'tristrips') return addStrips(list, faces.indices)
    const uvs = uvColumn === undefined ? undefined : lists[uvColumn]
    const color = colorOf?.(values)
    for (let last = 2; last < list.length; last++) {
      for (let step = 0; step < 3; step++) {
        const corner = step && last - 2 + step
        faces.indices.push(list[corner]!)
        if (uvs) faces.uvs.push(uvs[corner * 2] ?? 0, uvs[corner * 2 + 1] ?? 0)
        if (color) faces.colors.push(color.r, color.g, color.b)
      }
    }
  })
}
