type Fields = Record<string, unknown>

type RefTest = (value: unknown) => value is { value: unknown }

let refTest: RefTest | undefined

/**
 * Says how to tell a ref from other objects. The core does not import Vue, so `useActions` passes in Vue's own test.
 */
export function recogniseRefsBy(test: RefTest): void {
  refTest = test
}

const isRef: RefTest = (value): value is { value: unknown } => !!refTest?.(value)
const unref = (value: unknown): unknown => (isRef(value) ? value.value : value)

/** A nested property, looked up on each use: in plain state the objects on the way may be replaced, or be refs. */
export class PathField<T = unknown> {
  constructor(
    private readonly root: object,
    private readonly keys: readonly string[],
  ) {}

  get holder(): Fields | undefined {
    let holder: unknown = this.root
    for (let i = 0; i < this.keys.length - 1; i++) holder = unref((holder as Fields | undefined)?.[this.keys[i]!])
    return holder as Fields | undefined
  }

  get value(): T {
    return unref(this.holder?.[this.keys.at(-1)!]) as T
  }

  set value(value: T) {
    const holder = this.holder!
    const key = this.keys.at(-1)!
    const current = holder[key]
    if (isRef(current)) current.value = value
    else holder[key] = value
  }
}
