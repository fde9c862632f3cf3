import * as library from 'vue-diorama'
import { createShow } from './harness'

export { frame, layout, settle, until } from './harness'

/** Mounts a template that may use every 3D component. See `createShow`. */
export const show = createShow(library)

/** Template: an unlit square that fills the middle of the default camera's view. */
export const square = (color = 'red', attributes = '') =>
  `<ThreeMesh ${attributes}><ThreePlaneGeometry :args="[2, 2]" /><ThreeMeshBasicMaterial color="${color}" /></ThreeMesh>`

/** Mounts a template inside a canvas, whose ref is `three`. */
export const showScene = (template, options = {}) =>
  show(`<ThreeCanvas ref="three" ${options.canvas ?? ''}>${template}</ThreeCanvas>`, options)
