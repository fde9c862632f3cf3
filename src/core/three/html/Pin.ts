import type { ScreenPoint } from '../canvas/screenSpace'

/** Keeps an element at a screen point. It writes only what changed, and never reads layout. */
export class Pin {
  isVisible: boolean = false
  private x: number = NaN
  private y: number = NaN
  private scale: number = NaN
  private order: number = NaN

  constructor(private readonly element: HTMLElement) {}

  /** Moves the element's top-left corner there; null hides it. */
  update(point: ScreenPoint | null, scale: number): void {
    const { style } = this.element
    if (!!point !== this.isVisible) style.visibility = point ? '' : 'hidden'
    this.isVisible = !!point
    if (!point) return
    const x = Math.round(point.x * 100) / 100
    const y = Math.round(point.y * 100) / 100
    if (x !== this.x || y !== this.y || scale !== this.scale)
      style.transform = `translate(${x}px,${y}px) scale(${scale})`
    // Negative, to lie between the canvas and the slot's other DOM. Logarithmic, to suit a scene of any scale.
    const order = -Math.round(Math.min(Math.max(Math.log(point.depth) + 30, 1), 60) * 1000)
    if (order !== this.order) style.zIndex = String(order)
    this.x = x
    this.y = y
    this.scale = scale
    this.order = order
  }
}
