import { invalidValueError } from '../../shared/errors/validation'

/**
 * How many groups of `size` numbers a flat array has. Throws if it is no such array, or holds anything but finite
 * numbers.
 */
export function countFlat(name: string, array: ArrayLike<number>, size: number): number {
  if (typeof array !== 'object' || !(array.length % size === 0))
    throw invalidValueError(name, array, `a flat array whose length is a multiple of ${size}`)
  for (let i = 0; i < array.length; i++)
    if (!Number.isFinite(array[i])) throw invalidValueError(`${name}[${i}]`, array[i], 'a finite number')
  return array.length / size
}
