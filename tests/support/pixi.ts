import { CanvasSource, Texture } from 'pixi.js'
import { expect } from 'vitest'
import * as library from 'vue-diorama/pixi'
import { createShow, frame } from './harness'

export { frame, layout, settle, until } from './harness'

/** Template: a square of one colour, 32 wide unless the attributes say otherwise. */
export const box = (color = 'red', attributes = '') => `<PixiSprite :texture="white" tint="${color}" ${attributes} />`

/** A texture of equal columns, or rows, of these colours. */
export function paint(colors, { rows = false, size = 32 } = {}) {
  const resource = Object.assign(document.createElement('canvas'), { width: size, height: size })
  const context = resource.getContext('2d')
  colors.forEach((color, i) => {
    context.fillStyle = color
    if (rows) context.fillRect(0, (i * size) / colors.length, size, size)
    else context.fillRect((i * size) / colors.length, 0, size, size)
  })
  return new Texture({ source: new CanvasSource({ resource, scaleMode: 'nearest' }) })
}

export const white = paint(['white'])

/** Waits until every Pixi component that was mounted has its renderer, and draws. */
export async function started(check) {
  await expect.poll(check).toBeTruthy()
  await frame()
}

const mount = createShow(library)

/** Mounts a template that may use every 2D component and `white`, and waits for its canvases. See `createShow`. */
export async function show(template, { canvases = 1, state, ...options } = {}) {
  const view = await mount(template, { ...options, state: { white, ...state } })
  await started(() => view.parent.querySelectorAll('canvas').length >= canvases)
  return view
}

/** Mounts a template inside a canvas, whose ref is `pixi`. */
export const showScene = (template, options = {}) =>
  show(`<PixiCanvas ref="pixi" ${options.canvas ?? ''}>${template}</PixiCanvas>`, options)

/** Sends a pointer event to the page as the browser would, at a time in milliseconds if one is given. */
export function pointer(canvas, type, x, y, { time, ...init } = {}) {
  const Class = type === 'wheel' ? WheelEvent : PointerEvent
  const event = new Class(type, {
    clientX: x,
    clientY: y,
    pointerId: 1,
    pointerType: 'mouse',
    bubbles: true,
    cancelable: true,
    composed: true,
    ...init,
  })
  if (time !== undefined) Object.defineProperty(event, 'timeStamp', { value: time })
  canvas.dispatchEvent(event)
  return event
}
