import type { CSSProperties } from 'vue'

type Length = number | string | null | undefined

const toCss = (length: Length): string =>
  length == null || length === '' ? '100%' : Number.isNaN(Number(length)) ? String(length) : `${Number(length)}px`

/**
 * The style of a canvas's root. `contain` keeps what is inside from sizing it, so there is no growth loop. A height of
 * 100% is `auto` in a parent without a height, and then the aspect ratio applies. `clip`, unlike `hidden`, cannot be
 * scrolled by focusing a label that is half outside.
 */
export function canvasStyle(width: Length, height: Length): CSSProperties {
  return {
    position: 'relative',
    isolation: 'isolate',
    overflow: 'clip',
    contain: 'size',
    boxSizing: 'border-box',
    width: toCss(width),
    height: toCss(height),
    minWidth: 0,
    minHeight: 0,
    aspectRatio: '16 / 9',
  }
}

/** A canvas element for that root. It lies under the slot's DOM, and still gets the pointer wherever that is not. */
export function createCanvasElement(): HTMLCanvasElement {
  const canvas = document.createElement('canvas')
  canvas.style.cssText = 'position:absolute;left:0;top:0;width:100%;height:100%;z-index:-100000;display:block'
  // On iOS, a long press would otherwise select the canvas as if it were text.
  canvas.style.cssText += ';-webkit-user-select:none;-webkit-touch-callout:none'
  return canvas
}
