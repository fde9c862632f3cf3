/** One picture of a sprite sheet, in pixels from the sheet's top left. */
export interface SheetFrame {
  readonly name: string
  readonly x: number
  readonly y: number
  readonly width: number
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
