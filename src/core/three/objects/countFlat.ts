import { expectation } from '../../shared/errors/expectation'

/**
 * How many groups of `size` numbers a flat array has. Throws if it is no such array, or holds anything but finite
 * numbers.
 */
export function countFlat(name: string, array: ArrayLike<number>, size: number): number {
  if (typeof array !== 'object' || !(array.length % size === 0))
    throw expectation(name, array, `a flat array whose length is a multiple of ${size}`)
  for (let i = 0; i < array.length; i++)
    if (!Number.isFinite(array[i])) throw expectation(`${name}[${i}]`, array[i], 'a finite number')
  return array.length / size
}
