import { Euler, Quaternion, Vector3 } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import { countFlat } from '../objects/countFlat'
import type { InstanceDraft } from './InstanceDraft'
import type { InstanceArrays } from './InstanceItem'

const position = /* @__PURE__ */ new Vector3()
const scale = /* @__PURE__ */ new Vector3()
const euler = /* @__PURE__ */ new Euler()
const quaternion = /* @__PURE__ */ new Quaternion()

/** How many numbers an array has for each copy; 0 if it is not given. */
function strideOf(
  name: string,
  array: ArrayLike<number> | undefined,
  count: number,
  one: number,
  other: number,
): number {
  if (array == null) return 0
  const length = countFlat(name, array, 1)
  if (length === count * one || length === count * other) return length / count
  throw new DioramaError(
    'invalid-prop',
    `${name} has ${length} numbers for ${count} copies. Give ${one}${one === other ? '' : ` or ${other}`} for each.`,
  )
}

/** Writes copies from flat arrays. */
export function writeArrays(
  draft: InstanceDraft,
  { positions, rotations, scales, matrices, colors }: InstanceArrays,
): void {
  const count = matrices ? countFlat('matrices', matrices, 16) : positions ? countFlat('positions', positions, 3) : 0
  draft.begin(count)
  if (!count) return
  if (strideOf('colors', colors, count, 3, 3)) {
    draft.hasColors = true
    draft.colors.set(colors!)
  }
  if (matrices) return draft.matrices.set(matrices)
  const turns = strideOf('rotations', rotations, count, 3, 4)
  const sizes = strideOf('scales', scales, count, 1, 3)
  scale.setScalar(1)
  for (let index = 0; index < count; index++) {
    const at = index * 3
    if (sizes === 1) scale.setScalar(scales![index]!)
    if (sizes === 3) scale.fromArray(scales!, at)
    if (turns === 3) quaternion.setFromEuler(euler.set(rotations![at]!, rotations![at + 1]!, rotations![at + 2]!))
    if (turns === 4) quaternion.fromArray(rotations as number[], index * 4).normalize()
    draft.place(index, position.fromArray(positions!, at), turns ? quaternion : undefined, scale)
  }
}
