import { type VNode, vShow, warn } from 'vue'
import { parseListenerKey } from '../../../src/core/shared/events/parseListenerKey'
import { isPixiEvent } from '../../../src/core/pixi/objects/isPixiEvent'

/** In development: warns of what a DOM element would take, and a Pixi component would silently ignore. */
export function warnOfPixiMistakes(name: string, { props, dirs }: VNode, object: object | undefined): void {
  if (dirs?.some(({ dir }) => dir === vShow)) warn(`v-show does nothing on <${name}>. Use :visible.`)
  for (const key in props) {
    if (!/^on[A-Z]/.test(key) || /^on(Error|Vnode)/.test(key) || !object || key in object) continue
    const { type } = parseListenerKey(key)
    if (!isPixiEvent(type))
      warn(
        `<${name}> has no "${type}" event. It has Pixi's pointer events, such as @pointertap and @pointerdown, and error.`,
      )
  }
}
