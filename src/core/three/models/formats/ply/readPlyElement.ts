import type { PlyReader } from './plyReader'
import type { PlyElement } from './readPlyHeader'

/** A row's values by column. A list column's are in `lists`. Both are reused from row to row. */
export interface PlyRow {
  values: Float64Array
  lists: number[][]
}

/** Reads an element row by row, allocating nothing for each. */
export function readPlyElement(
  { count, properties }: PlyElement,
  reader: PlyReader,
  visit?: (row: PlyRow, index: number) => void,
): void {
  if (properties.length === 0) return
  const row: PlyRow = { values: new Float64Array(properties.length), lists: properties.map(() => []) }
  const readers = properties.map(({ type, lengthType }) => ({
    value: reader(type),
    length: lengthType && reader(lengthType),
  }))
  for (let index = 0; index < count; index++) {
    for (let column = 0; column < readers.length; column++) {
      const { value, length } = readers[column]!
      if (length) {
        const list = row.lists[column]!
        const size = length()
        if (!Number.isInteger(size) || size < 0) throw new Error(`a list has the length ${size}`)
        for (let item = 0; item < size; item++) list[item] = value()
        list.length = size
      } else {
        row.values[column] = value()
      }
    }
    visit?.(row, index)
  }
}
