import { Color, SRGBColorSpace } from 'three'
import { findColumns } from './findColumns'
import type { PlyElement } from './readPlyHeader'

/** The constant spherical harmonic, by which Gaussian splats store their base colour. */
const HARMONIC_0 = 0.28209479

/** The function that gives a row's colour, if the element has colours. Its result is reused. */
export function plyColor(element: PlyElement): ((values: Float64Array) => Color) | undefined {
  const plain = findColumns(
    element,
    'red green blue',
    'diffuse_red diffuse_green diffuse_blue',
    'r g b',
    'diffuse_r diffuse_g diffuse_b',
  )
  const columns = plain ?? findColumns(element, 'f_dc_0 f_dc_1 f_dc_2')
  if (!columns) return undefined
  const [red, green, blue] = columns as [number, number, number]
  const { type } = element.properties[red]!
  const scale = !plain ? HARMONIC_0 : /float|double/.test(type) ? 1 : /short|16/.test(type) ? 1 / 65535 : 1 / 255
  const offset = plain ? 0 : 0.5
  const color = new Color()
  return values =>
    color.setRGB(
      values[red]! * scale + offset,
      values[green]! * scale + offset,
      values[blue]! * scale + offset,
      SRGBColorSpace,
    )
}
