/** One picture of a sprite sheet, in pixels from the sheet's top left. */
export interface SheetFrame {
  /** Its name in the sheet. */
  readonly name: string
  /** Its left edge. */
  readonly x: number
  /** Its top edge. */
  readonly y: number
  /** From its left edge to its right. */
  readonly width: number
  /** From its top edge to its bottom. */
  readonly height: number
  /** Seconds, if the sheet says. */
  readonly duration?: number
}

/** A frame as a packer stored it. Its rectangle has the upright size of what was kept. */
export interface PackedFrame extends SheetFrame {
  /** Stored a quarter turn clockwise. */
  readonly isRotated: boolean
  /** Where the kept part lies in the whole picture, and that picture's size. */
  readonly left: number
  readonly top: number
  readonly fullWidth: number
  readonly fullHeight: number
}
