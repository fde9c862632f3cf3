import { expect } from 'vitest'
import * as three from 'vue-diorama'
import * as interop from 'vue-diorama/interop'
import * as pixi from 'vue-diorama/pixi'
import { createShow } from '../support/harness'
import { paint, started, white } from '../support/pixi'

export { box, frame, layout, paint, settle, started, white } from '../support/pixi'
export { square } from '../support/three'

export const GREY = [128, 128, 128, 255]
/** Red above grey. */
export const flag = paint(['red', '#808080'], { rows: true })

const mount = createShow({ ...three, ...pixi, ...interop })

/**
 * Mounts a template that may use every component, `white` and `flag`, and waits until the ref `guest` has a renderer.
 */
export async function show(template, { state, ...options } = {}) {
  const view = await mount(template, { ...options, state: { white, flag, ...state } })
  if (template.includes('"guest"')) await started(() => [view.refs.guest].flat().every(guest => guest?.renderer))
  return view
}

export const roughly = color => color.map(value => expect.closeTo(value, -0.5))
