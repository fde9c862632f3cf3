/** A canvas's size. */
export interface CanvasSize {
  /** In CSS pixels. */
  readonly width: number
  /** In CSS pixels. */
  readonly height: number
  /** Buffer pixels per CSS pixel. */
  readonly dpr: number
}
