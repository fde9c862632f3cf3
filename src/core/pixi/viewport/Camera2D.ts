import { invalidValueError, expectNumber, expectPositive } from '../../shared/errors/validation'
import { Emitter } from '../../shared/events/Emitter'
import { expectRect } from './expectShape'
import type { Point2D, Rect } from './Rect'

const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max)
const finite = (name: string, value: number): number => expectNumber(name, value, -Infinity, Infinity, 'invalid-option')
const positive = (name: string, value: number): number => expectPositive(name, value, 'invalid-option')

/** Keeps a view of half-extent `reach` inside a span, or in its middle if it is the larger. */
function confine(centre: number, reach: number, start: number, length: number): number {
  return length <= 2 * reach ? start + length / 2 : clamp(centre, start + reach, start + length - reach)
}

/** A view onto a plane. Change it through its methods: they throw at a bad value, and leave it as it was. */
export class Camera2D {
  readonly events: Emitter<{ change: void }> = new Emitter()
  /** The centre of the view, in world units. */
  readonly position: Point2D = { x: 10, y: 10 }
  /** Half the view's extent at zoom 1. */
  readonly fov: Point2D = { x: 10, y: 10 }
  /** Pixels per world unit at zoom 1. */
  readonly projection: Point2D = { x: 1, y: 1 }
  readonly viewport: Rect = { x: 0, y: 0, width: 20, height: 20 }
  zoom: number = 1
  private minZoom: number = 0
  private maxZoom: number = Infinity
  private bounds: Rect | undefined
  /** What `fit` was last given, until the camera is moved. It is fitted again when the view gets another size. */
  private fitted: { rect: Rect; padding: number } | undefined

  get scaleX(): number {
    return this.projection.x * this.zoom
  }
  get scaleY(): number {
    return this.projection.y * this.zoom
  }

  moveTo(x: number, y: number, zoom: number = this.zoom): void {
    this.settle(finite('position.x', x), finite('position.y', y), positive('zoom', zoom))
    this.fitted = undefined
  }

  setFov(x: number, y: number): void {
    positive('fov.x', x)
    this.fov.y = positive('fov.y', y)
    this.fov.x = x
    this.refresh()
  }

  setProjection(x: number, y: number): void {
    positive('projection.x', x)
    this.projection.y = positive('projection.y', y)
    this.projection.x = x
    this.refresh()
  }

  setZoomLimits(min: number = 0, max: number = Infinity): void {
    expectNumber('minZoom', min, 0, Infinity, 'invalid-option')
    if (!(max > 0 && max >= min))
      throw invalidValueError(
        'maxZoom',
        max,
        `a number above 0 and no less than minZoom, which is ${min}`,
        'invalid-option',
      )
    this.minZoom = min
    this.maxZoom = max
    this.refresh()
  }

  setBounds(bounds: Rect | null | undefined): void {
    this.bounds = bounds == null ? undefined : expectRect('bounds', bounds)
    this.refresh()
  }

  /** Sets the zoom, and keeps the world point that is at a screen point there. */
  zoomAt(wanted: number, screenX: number, screenY: number): void {
    const { position, projection, fov } = this
    const zoom = clamp(positive('zoom', wanted), this.minZoom, this.maxZoom)
    const change = 1 / this.zoom - 1 / zoom
    this.moveTo(
      position.x + (screenX / projection.x - fov.x) * change,
      position.y + (screenY / projection.y - fov.y) * change,
      zoom,
    )
  }

  /** Centres a rectangle and makes it as large as fits, `padding` pixels from the edges. */
  fit(rect: Rect, padding: number = 0): void {
    this.fitted = {
      rect: expectRect('The rectangle to fit', rect),
      padding: expectNumber('padding', padding, 0, Infinity, 'invalid-option'),
    }
    this.refresh()
  }

  applyProjection({ x, y }: Point2D, out: Point2D): Point2D {
    out.x = (x - this.viewport.x) * this.scaleX
    out.y = (y - this.viewport.y) * this.scaleY
    return out
  }

  toWorldCoords({ x, y }: Point2D, out: Point2D): Point2D {
    out.x = x / this.scaleX + this.viewport.x
    out.y = y / this.scaleY + this.viewport.y
    return out
  }

  /** Edges count, and a side may be negative. */
  overlaps(x: number, y: number, width: number, height: number): boolean {
    const view = this.viewport
    return (
      Math.max(x, x + width) >= view.x &&
      Math.min(x, x + width) <= view.x + view.width &&
      Math.max(y, y + height) >= view.y &&
      Math.min(y, y + height) <= view.y + view.height
    )
  }

  /** Where the centre would be if it were moved to `value` along an axis. */
  reachable(axis: 'x' | 'y', value: number): number {
    const { bounds } = this
    return bounds
      ? confine(value, this.fov[axis] / this.zoom, bounds[axis], axis === 'x' ? bounds.width : bounds.height)
      : value
  }

  private refresh(): void {
    const { fitted, fov, projection, position } = this
    if (!fitted) return this.settle(position.x, position.y, this.zoom, true)
    const {
      rect: { x, y, width, height },
      padding,
    } = fitted
    const zoom = Math.min(
      (2 * (fov.x - padding / projection.x)) / width,
      (2 * (fov.y - padding / projection.y)) / height,
    )
    // A point has no size to fit, and padding can leave no room.
    this.settle(x + width / 2, y + height / 2, zoom > 0 && zoom < Infinity ? zoom : this.zoom, true)
  }

  private settle(wantedX: number, wantedY: number, wantedZoom: number, hasChanged: boolean = false): void {
    const { position, viewport, fov, bounds } = this
    const zoom = clamp(wantedZoom, this.minZoom, this.maxZoom)
    const reachX = fov.x / zoom
    const reachY = fov.y / zoom
    const x = bounds ? confine(wantedX, reachX, bounds.x, bounds.width) : wantedX
    const y = bounds ? confine(wantedY, reachY, bounds.y, bounds.height) : wantedY
    if (!hasChanged && x === position.x && y === position.y && zoom === this.zoom) return
    position.x = x
    position.y = y
    this.zoom = zoom
    viewport.x = x - reachX
    viewport.y = y - reachY
    viewport.width = 2 * reachX
    viewport.height = 2 * reachY
    this.events.emit('change', undefined)
  }
}
