import { type VNode, vShow, warn } from 'vue'

const KNOWN =
  /^on(Error|Vnode\w+|Mouseup|Click|Dblclick|Contextmenu|Wheel|Pointer(move|over|out|enter|leave|down|up|cancel))(Once|Capture|Passive)*$/i

/** In development: warns of what a DOM element would take, and a scene component would silently ignore. */
export function warnOfMistakes(name: string, { props, dirs }: VNode, object: object | undefined): void {
  if (dirs?.some(({ dir }) => dir === vShow)) warn(`v-show does nothing on <${name}>. Use :visible.`)
  for (const key in props) {
    if (!/^on[A-Z]/.test(key) || KNOWN.test(key) || !object || key in object) continue
    const event = key.slice(2).toLowerCase()
    warn(
      `<${name}> has no "${event}" event. ${/^(mouse|touch)/.test(event) ? 'Use its pointer counterpart, such as @pointerenter or @pointerdown.' : 'It has click, dblclick, contextmenu, wheel, the pointer events and error.'}`,
    )
  }
}
