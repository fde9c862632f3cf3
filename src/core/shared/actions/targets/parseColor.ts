import { invalidValueError } from '../../errors/validation'
import { canShowPictures } from '../../canvas/canShowPictures'
import { testHooks } from '../../testing/testHooks'

/** three's `Color`. */
export interface ThreeColor {
  getHex: () => number
  setHex: (hex: number) => ThreeColor
  clone: () => ThreeColor
  copy: (color: ThreeColor) => ThreeColor
  multiply: (color: ThreeColor) => ThreeColor
  equals: (color: ThreeColor) => boolean
}

/** A hex number, a CSS colour, or either engine's `Color`. */
export type ActionColor = number | string | { getHex: () => number } | { toNumber: () => number }

let painter: OffscreenCanvasRenderingContext2D | undefined

/** The browser knows every CSS colour, which spares a table of names. */
function askBrowser(text: string): number {
  if (!canShowPictures() || !CSS.supports('color', text)) return NaN
  painter ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!
  painter.globalCompositeOperation = 'copy'
  painter.fillStyle = text
  painter.fillRect(0, 0, 1, 1)
  const [r, g, b] = painter.getImageData(0, 0, 1, 1).data
  return (r! << 16) | (g! << 8) | b!
}

/** A colour as 0xRRGGBB; NaN if it is none. */
export function readColor(color: unknown): number {
  if (typeof color === 'number') return Number.isInteger(color) && color >= 0 && color <= 0xffffff ? color : NaN
  if (typeof color !== 'string') {
    const object = color as { getHex?: () => number; toNumber?: () => number } | null | undefined
    return object?.getHex?.() ?? object?.toNumber?.() ?? NaN
  }
  if (!/^#([\da-f]{3}){1,2}$/i.test(color)) return (testHooks.readColor ?? askBrowser)(color)
  return parseInt(color.length === 4 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1), 16)
}

/** The same, but throws if it is none. */
export function parseColor(name: string, color: unknown): number {
  const hex = readColor(color)
  if (Number.isNaN(hex))
    throw invalidValueError(
      `The colour of ${name}`,
      color,
      '0x42b883, "#42b883", a Color or, in a browser, any CSS colour',
      'invalid-option',
    )
  return hex
}
