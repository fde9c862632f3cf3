import type { Camera2D } from './Camera2D'

/**
 * What scrolling does. With `auto` a mouse wheel zooms, and two fingers on a trackpad pan. A trackpad's pinch always
 * zooms.
 */
export type WheelMode = 'auto' | 'zoom' | 'pan'

type Wheel = Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode' | 'ctrlKey' | 'timeStamp'>

/** Pixels in each `deltaMode`: a pixel, a line, a page. */
const UNITS = [1, 33, 400]
/** Milliseconds without an event after which another device may be scrolling. */
const PAUSE = 200
/** The notch of a mouse wheel on macOS, where it is as small as a trackpad's steps. */
const MAC_NOTCH = 4.000244140625
/** Keeps a spinning wheel from zooming to where numbers end. */
const ZOOM_RANGE = 1e6

const isNotch = ({ deltaX, deltaY, deltaMode }: Wheel): boolean =>
  deltaMode !== 0 || (!deltaX && (Math.abs(deltaY) >= 50 || (!!deltaY && deltaY % MAC_NOTCH === 0)))

/**
 * A mouse wheel or a trackpad on a camera. Browsers do not say which it is, so each burst is judged by its first event.
 */
export class WheelGesture {
  private lastTime: number = -Infinity
  private isMouse: boolean = false

  /** `onPan` is called before a scroll moves the camera. */
  constructor(
    private readonly camera: Camera2D,
    private readonly onPan: () => void,
  ) {}

  /** `x` and `y` are where the pointer is in the camera's view. */
  apply(event: Wheel, mode: WheelMode, x: number, y: number): void {
    const { camera } = this
    if (event.timeStamp - this.lastTime > PAUSE) this.isMouse = isNotch(event)
    this.lastTime = event.timeStamp
    const unit = UNITS[event.deltaMode] ?? 1
    const dy = event.deltaY * unit
    if (event.ctrlKey || mode === 'zoom' || (mode === 'auto' && this.isMouse)) {
      // A pinch arrives as a scroll with Ctrl, at 100 pixels to each factor of e.
      const zoom = camera.zoom * Math.exp(-dy * (event.ctrlKey && !this.isMouse ? 0.01 : 0.002))
      if (zoom < ZOOM_RANGE && zoom > 1 / ZOOM_RANGE) camera.zoomAt(zoom, x, y)
    } else {
      this.onPan()
      camera.moveTo(camera.position.x + (event.deltaX * unit) / camera.scaleX, camera.position.y + dy / camera.scaleY)
    }
  }
}
