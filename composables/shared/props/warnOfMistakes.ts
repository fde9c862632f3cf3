import { type VNode, vShow, warn } from 'vue'

/** Says what is wrong with a listener's prop, such as `onMouseenter`, or nothing if the engine has that event. */
export type ExplainListener = (key: string) => string | undefined

/** In development: warns of what a DOM element would take, and a scene component would silently ignore. */
export function warnOfMistakes(name: string, vnode: VNode, object: object | undefined, explain: ExplainListener): void {
  if (vnode.dirs?.some(({ dir }) => dir === vShow)) warn(`v-show does nothing on <${name}>. Use :visible.`)
  if (!object) return
  for (const key in vnode.props) {
    const isEngineListener = /^on(?!Error|Vnode)[A-Z]/.test(key) && !(key in object)
    const mistake = isEngineListener && explain(key)
    if (mistake) warn(`<${name}> ${mistake}`)
  }
}
