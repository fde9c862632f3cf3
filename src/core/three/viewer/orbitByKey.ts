import type { OrbitControls } from 'three/addons/controls/OrbitControls.js'

const TURN = Math.PI / 16
const ZOOM = 0.85
/** In CSS pixels. */
const PAN = 40

const ARROWS: Record<string, [right: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** Moves the camera as a drag in the arrow's direction would; Shift pans. Returns whether the key meant anything. */
export function orbitByKey(controls: OrbitControls, { key, shiftKey }: KeyboardEvent): boolean {
  const arrow = ARROWS[key]
  if (arrow && shiftKey) controls.pan(arrow[0] * PAN, arrow[1] * PAN)
  else if (arrow?.[0]) controls.rotateLeft(arrow[0] * TURN)
  else if (arrow) controls.rotateUp(arrow[1] * TURN)
  else if (['+', '=', 'PageUp'].includes(key)) controls.dollyIn(ZOOM)
  else if (['-', '_', 'PageDown'].includes(key)) controls.dollyOut(ZOOM)
  else return false
  return true
}
