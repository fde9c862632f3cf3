/** Of the names that entries export, those of components. */
export type ComponentName<Name> = Name extends `Diorama${string}`
  ? never
  : Name extends Capitalize<Name & string>
    ? Name
    : never

/** Tells a component by its exported name: it has a capital, as otherwise only the plugins and the error type have. */
export function isComponentName(name: string): boolean {
  return /^(?!Diorama)[A-Z]/.test(name)
}
