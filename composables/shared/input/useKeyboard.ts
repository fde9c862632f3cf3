import { defaultWindow, useEventListener } from '@vueuse/core'
import { computed, type MaybeRefOrGetter, type Ref, shallowReactive, toValue } from 'vue'

/** Options of `useKeyboard`. */
export interface UseKeyboardOptions {
  /** Keys must go down while the focus is in this element. @default the window */
  target?: MaybeRefOrGetter<EventTarget | null | undefined>
  /** Keys whose default action, such as scrolling, is prevented. @default [] */
  prevent?: MaybeRefOrGetter<readonly string[] | undefined>
}

/**
 * What `useKeyboard` returns. A key is a place (`KeyW`, `Space`, `ArrowUp`) or what it types (`w`, `Shift`), in any
 * case.
 */
export interface UseKeyboardReturn {
  /** The `code`s of the keys that are held. */
  keys: Readonly<Ref<string[]>>
  /** Whether any of these keys is held. It is reactive. */
  isDown: (...keys: string[]) => boolean
  /** -1, 0 or 1, from two opposed keys or lists of keys. */
  axis: (negative: string | readonly string[], positive: string | readonly string[]) => number
}

const BUTTON_INPUTS = /^(button|checkbox|color|file|image|reset|submit)$/

function isTyping(event: KeyboardEvent): boolean {
  const element = event.composedPath()[0] as HTMLInputElement
  return (
    event.isComposing ||
    element.isContentEditable ||
    element.tagName === 'TEXTAREA' ||
    element.tagName === 'SELECT' ||
    (element.tagName === 'INPUT' && !BUTTON_INPUTS.test(element.type))
  )
}

/** The keys that are held, for frame code. Typing in a field does not count, and leaving the window lets go of all. */
export function useKeyboard(options: UseKeyboardOptions = {}): UseKeyboardReturn {
  /** By `code`, because what a key types can change while it is held. */
  const held = shallowReactive(new Map<string, string[]>())

  useEventListener(
    () => (options.target === undefined ? defaultWindow : toValue(options.target)),
    'keydown',
    (event: KeyboardEvent) => {
      if (isTyping(event) || !event.key) return
      const names = [event.code.toLowerCase(), event.key.toLowerCase()]
      if (toValue(options.prevent)?.some(key => names.includes(key.toLowerCase()))) event.preventDefault()
      if (!held.has(event.code)) held.set(event.code, names)
    },
  )
  // macOS sends no keyup for keys that were released while Command was held.
  useEventListener(
    defaultWindow,
    'keyup',
    (event: KeyboardEvent) => (event.key === 'Meta' ? held.clear() : held.delete(event.code)),
    { capture: true },
  )
  useEventListener(defaultWindow, 'blur', () => held.clear())

  function isAnyDown(keys: string | readonly string[]): boolean {
    if (typeof keys !== 'string') return keys.some(isAnyDown)
    for (const names of held.values()) if (names.includes(keys.toLowerCase())) return true
    return false
  }
  return {
    keys: computed(() => [...held.keys()]),
    isDown: (...keys) => isAnyDown(keys),
    axis: (negative, positive) => Number(isAnyDown(positive)) - Number(isAnyDown(negative)),
  }
}
