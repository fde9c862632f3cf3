import type { CSSProperties } from 'vue'

/** An image in place of a canvas's picture. Like the canvas, it lies under the slot's DOM. */
export const posterStyle: CSSProperties = {
  position: 'absolute',
  left: 0,
  top: 0,
  width: '100%',
  height: '100%',
  zIndex: -1,
  objectFit: 'contain',
  pointerEvents: 'none',
}
