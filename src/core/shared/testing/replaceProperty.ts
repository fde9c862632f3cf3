import type { DisposableScope } from '../resources/DisposableScope'

/** Replaces or adds a property until `disposables` is disposed. If a test has mocked it since, the mock stays. */
export function replaceProperty(
  object: object,
  key: string,
  descriptor: PropertyDescriptor,
  disposables: DisposableScope,
): void {
  const original = Object.getOwnPropertyDescriptor(object, key)
  Object.defineProperty(object, key, { configurable: true, ...descriptor })
  disposables.defer(() => {
    const current = Object.getOwnPropertyDescriptor(object, key)
    if (current?.value !== descriptor.value || (descriptor.get && current?.get !== descriptor.get)) return
    if (original) Object.defineProperty(object, key, original)
    else Reflect.deleteProperty(object, key)
  })
}

/** The same for several plain values. */
export function replaceValues(object: object, values: Record<string, unknown>, disposables: DisposableScope): void {
  for (const [key, value] of Object.entries(values))
    replaceProperty(object, key, { value, writable: true }, disposables)
}
