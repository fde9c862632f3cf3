import { Color, Euler, Quaternion, Vector3 } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import { invalidValueError } from '../../shared/errors/validation'
import { setColor } from '../objects/setColor'
import { setMath } from '../objects/setMath'
import { readVector } from '../objects/readVector'
import type { InstanceDraft } from './InstanceDraft'
import type { InstanceItem } from './InstanceItem'

const MAX_REMEMBERED = 1024

const position = /* @__PURE__ */ new Vector3()
const scale = /* @__PURE__ */ new Vector3()
const angles = /* @__PURE__ */ new Vector3()
const euler = /* @__PURE__ */ new Euler()
const quaternion = /* @__PURE__ */ new Quaternion()
const color = /* @__PURE__ */ new Color()
/** Parsing CSS would be most of the work, and lists tend to repeat a few colours. */
const parsed = /* @__PURE__ */ new Map<unknown, Color>()

function readRotation(value: NonNullable<InstanceItem['rotation']>): Quaternion {
  if (typeof (Array.isArray(value) ? value[3] : (value as Quaternion).w) === 'number') {
    setMath(quaternion, value, 'rotation')
    return quaternion.normalize()
  }
  if (Array.isArray(value) && value.length === 3)
    return quaternion.setFromEuler(euler.setFromVector3(readVector(angles, value, 'rotation'), 'XYZ'))
  euler.order = 'XYZ'
  setMath(euler, value, 'rotation')
  return quaternion.setFromEuler(euler)
}

function readColor(value: unknown): Color {
  if (typeof value === 'object') return setColor(color, value, 'color')
  const known = parsed.get(value)
  if (known) return known
  setColor(color, value, 'color')
  if (parsed.size < MAX_REMEMBERED) parsed.set(value, color.clone())
  return color
}

/** Writes a list of items. Throws at the first bad one, by its index. */
export function writeItems(draft: InstanceDraft, items: readonly InstanceItem[]): void {
  if (!Array.isArray(items))
    throw invalidValueError(
      'items',
      items,
      'an array of { position, rotation, scale, color }; flat arrays go to "positions"',
    )
  const count = items.length
  draft.begin(count)
  for (let index = 0; index < count; index++) {
    const item = items[index] as InstanceItem | undefined
    const at = item?.position
    if (at == null)
      throw invalidValueError(`items[${index}]`, item, 'an object with a position, such as { position: [0, 1, 0] }')
    try {
      const { rotation, color: tint } = item!
      draft.place(
        index,
        readVector(position, at, 'position'),
        rotation == null ? undefined : readRotation(rotation),
        readVector(scale, item!.scale ?? 1, 'scale'),
      )
      if (tint == null) continue
      if (!draft.hasColors) draft.beginColors()
      readColor(tint).toArray(draft.colors, index * 3)
    } catch (cause) {
      throw cause instanceof DioramaError ? new DioramaError(cause.code, `items[${index}].${cause.message}`) : cause
    }
  }
}
