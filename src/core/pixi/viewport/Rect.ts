/** A point, or a pair of lengths. */
export interface Point2D {
  /** Rightwards. */
  x: number
  /** Downwards. */
  y: number
}

/** A rectangle by its top-left corner and its size. */
export interface Rect extends Point2D {
  /** The extent along x. */
  width: number
  /** The extent along y. */
  height: number
}
