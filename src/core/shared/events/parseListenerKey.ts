/** What a listener's prop name says. */
export interface ListenerKey {
  /** In lower case. */
  readonly type: string
  readonly isCapture: boolean
  readonly isOnce: boolean
}

/** Reads a prop's name as Vue writes it: `onClickOnce`, `onPointerEnter`. The type is '' if it is no listener's. */
export function parseListenerKey(key: string): ListenerKey {
  const [, name = '', modifiers = ''] = /^on([A-Z].*?)((?:Once|Capture|Passive)*)$/.exec(key) ?? []
  return { type: name.toLowerCase(), isCapture: modifiers.includes('Capture'), isOnce: modifiers.includes('Once') }
}
