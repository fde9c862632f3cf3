import type { Intersection } from 'three'
import { expect } from 'vitest'

const flatten = (hits: Intersection[]): unknown[] => hits.map(hit => ({ ...hit, object: hit.object.id }))

/** Every field of every hit, to the last bit and in the same order. */
export function expectSameHits(actual: Intersection[], expected: Intersection[]): void {
  expect(flatten(actual)).toEqual(flatten(expected))
}
