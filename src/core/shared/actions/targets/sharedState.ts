const states = new WeakMap<object, Map<string, object>>()

/** What all the actions on a target share under a name, made on first use. */
export function sharedState<T extends object>(target: object, name: string, create: () => T): T {
  let byName = states.get(target)
  if (!byName) states.set(target, (byName = new Map()))
  let state = byName.get(name) as T | undefined
  if (!state) byName.set(name, (state = create()))
  return state
}
