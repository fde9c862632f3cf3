import { DioramaError } from '../../errors/DioramaError'
import type { AssetLimits } from '../LoadOptions'

/** Fills in the default limits, and refuses a value that would silently turn one off. */
export function resolveLimits(given: Partial<AssetLimits> = {}): AssetLimits {
  const limits: AssetLimits = {
    fileBytes: 2 ** 30,
    bufferBytes: 2 ** 31,
    imageSize: 16384,
    nodeDepth: 512,
    stallTime: 30,
    decodeTime: 120,
  }
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    if (!(name in limits))
      throw new DioramaError(
        'invalid-option',
        `There is no limit "${name}". Use one of ${Object.keys(limits).join(', ')}.`,
      )
    if (!(value > 0))
      throw new DioramaError(
        'invalid-option',
        `limits.${name} is ${value}. Give a positive number, or Infinity for no limit.`,
      )
    limits[name as keyof AssetLimits] = value
  }
  return limits
}
