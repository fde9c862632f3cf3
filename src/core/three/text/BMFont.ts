import type { Texture } from 'three'
import type { FontMetrics, PageEncoding } from '../../shared/text/FontMetrics'

/** A loaded bitmap font. */
export interface BMFont extends FontMetrics, PageEncoding {
  /** The images that hold the glyphs. */
  readonly pages: readonly Texture[]
  /** The size of a page that the glyphs' rectangles refer to. */
  readonly pageWidth: number
  /** The height that goes with `pageWidth`. */
  readonly pageHeight: number
}
