import type { DisposableScope } from '../resources/DisposableScope'

/** An engine object, seen as its properties. */
export type Fields = Record<string, unknown>

/** What setting a property means in one engine. */
export interface PropEngine {
  /** Converts a prop's value and stores it. Throws, with nothing changed, if it does not fit. */
  write: (holder: Fields, key: string, value: unknown, label: string) => void
  /**
   * A shortcut for a new position, which thousands of objects may get on every frame. It stands for `write` and all the
   * calls around it. Returns false, with nothing changed, for any other property or value.
   */
  move: (object: Fields, key: string, value: unknown) => boolean
  /** A copy of a property that `restore` can put back. */
  save: (holder: Fields, key: string) => unknown
  restore: (holder: Fields, key: string, saved: unknown) => void
  /** Whether `null` is a value for this property. Elsewhere it stands for a prop that is left out. */
  isNullable: (holder: Fields, key: string) => boolean
  /** Called for each object along a prop's path before the write, with the key through which the path leaves it. */
  willChange: (holder: Fields, key: string, isLast: boolean) => void
  /** The same, after the write. */
  didChange: (holder: Fields, key: string, isLast: boolean) => void
  /** Keeps a value's resources alive. Returns nothing if none of them is the library's. */
  retain: (value: unknown) => DisposableScope | undefined
  /** Whether a later child or prop may replace this property, so that a nested prop should wait rather than fail. */
  isSlot: (holder: Fields, key: string) => boolean
}
