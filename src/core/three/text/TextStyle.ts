import type { TextAlign } from './layoutText'

/** How a text is set. */
export interface TextStyle {
  /** The height of an em, in world units. @default 1 */
  size?: number
  /** Lines wrap at this width, in world units. @default no wrapping */
  maxWidth?: number
  /** Of the lines within the block. @default 'left' */
  align?: TextAlign
  /** Which point of the block lies at the origin; a number is a share of its width. @default 'center' */
  anchorX?: 'left' | 'center' | 'right' | number
  /** The same from the top down. `baseline` is the first line's. @default 'middle' */
  anchorY?: 'top' | 'middle' | 'baseline' | 'bottom' | number
  /** Added between characters, in ems. @default 0 */
  letterSpacing?: number
  /** In ems. @default the font's */
  lineHeight?: number
  /** Whether pairs such as "AV" move as the font says. @default true */
  kerning?: boolean
}
