import type { Color, ColorSource } from 'pixi.js'
import { invalidValueError, expectNumber } from '../../shared/errors/validation'
import { pixi } from './loadPixi'

/** A background colour, premultiplied as Pixi's pictures are. With neither colour nor alpha it is transparent. */
export function toClearColor(source: ColorSource | null | undefined, alpha: number | null | undefined): Color {
  let color: Color
  try {
    color = new pixi.Color(source ?? [0, 0, 0, 0])
  } catch {
    throw invalidValueError('clearColor', source, 'a CSS colour or a hex number')
  }
  return color.premultiply(expectNumber('clearAlpha', alpha ?? color.alpha, 0, 1))
}
