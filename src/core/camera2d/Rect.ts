/** A point, or a pair of lengths. */
export interface Point2D {
  x: number
  y: number
}

/** A rectangle by its top-left corner and its size. */
export interface Rect extends Point2D {
  width: number
  height: number
}
