import type { PlyElement } from './readPlyHeader'

/** The positions of the first of several sets of property names that an element has all of: "x y z". */
export function findColumns({ properties }: PlyElement, ...spellings: string[]): number[] | undefined {
  return spellings
    .map(names => names.split(' ').map(name => properties.findIndex(property => property.name === name)))
    .find(columns => !columns.includes(-1))
}
