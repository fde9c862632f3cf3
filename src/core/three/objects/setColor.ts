import { Color } from 'three'
import { invalidValueError } from '../../shared/errors/validation'

const parsed = /* @__PURE__ */ new Color()

/**
 * Sets a colour from anything that three takes, or from linear [r, g, b]. Throws, with no change, for anything else.
 */
export function setColor(target: Color, value: unknown, label: string): Color {
  parsed.r = NaN
  if (Array.isArray(value) && value.length === 3) parsed.fromArray(value)
  else if (typeof value === 'string' && /^[a-z]*$/i.test(value.trim()))
    parsed.set(Color.NAMES[value.trim().toLowerCase() as 'red'] ?? parsed)
  else if (typeof value === 'string') parsed.setStyle(value.trim())
  else if (Number.isFinite(value) || (value as Color | null)?.isColor) parsed.set(value as Color)
  if (!Number.isFinite(parsed.r + parsed.g + parsed.b))
    throw invalidValueError(
      label,
      value,
      'a colour such as "orange", "#42b883", "rgb(66, 184, 131)", 0x42b883, [r, g, b] or a Color',
    )
  return target.copy(parsed)
}
