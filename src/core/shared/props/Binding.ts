import { DioramaError } from '../errors/DioramaError'
import type { DisposableScope } from '../resources/DisposableScope'
import { fingerprint, isOpaque } from './fingerprint'
import { isNumbers } from './isNumbers'
import type { Fields, PropEngine } from './PropEngine'
import { resolvePath } from './resolvePath'

const NO_KEYS: readonly string[] = []
const flatPaths = new Map<string, readonly string[]>()

/** One prop, or one attached child, and the property that it set. It can be undone. */
export class Binding {
  value: unknown
  /** The last update that had this prop. */
  pass: number = 0
  keys: readonly string[] = NO_KEYS
  /** Its place among the layers: twice its depth, and one more for a child. */
  readonly rank: number
  /** The last value seen, or its content. Numbers have a copy of their own, in which they stay unboxed. */
  private seen: unknown
  private print: unknown[] | undefined
  private numbers: number[] | undefined
  private isComplete: boolean = false
  /** The object that was written to, while the write stands. */
  private holder: Fields | undefined
  private saved: unknown
  private held: DisposableScope | undefined

  constructor(
    private readonly engine: PropEngine,
    private readonly root: Fields,
    readonly name: string,
    readonly isAttachment: boolean,
  ) {
    this.resolve()
    this.rank = 2 * (this.keys.length + (this.isComplete ? 0 : 1)) + (isAttachment ? 1 : 0)
  }

  /** Whether this writes to the other's property or inside it. */
  liesIn(other: Binding): boolean {
    return (
      other.keys.length > 0 &&
      this.keys.length >= other.keys.length &&
      other.keys.every((key, i) => key === this.keys[i])
    )
  }

  /** Notes a prop's value, and returns whether it differs from the last one. */
  see(value: unknown): boolean {
    const { seen, print, numbers } = this
    this.seen = this.print = this.numbers = undefined
    if (typeof value !== 'object' || value === null || isOpaque(value)) return !Object.is(seen, (this.seen = value))
    if (!isNumbers(value)) return fingerprint(value, (this.print = print ?? []))
    let hasChanged = numbers?.length !== value.length
    const copy = (this.numbers = hasChanged ? value.slice() : numbers!)
    for (let i = 0; i < value.length; i++) {
      hasChanged ||= !Object.is(copy[i], value[i])
      copy[i] = value[i]!
    }
    return hasChanged
  }

  /** Replaces a standing position by the engine's shortcut. Returns false if `apply` is needed. */
  move(value: unknown): boolean {
    if (this.holder !== this.root || !this.engine.move(this.root, this.name, value)) return false
    this.value = value
    return true
  }

  /** Writes a value. If that throws, the last one stands. */
  apply(value: unknown): void {
    const { engine } = this
    if (!this.holder && !(this.isComplete && this.keys.length === 1)) this.resolve()
    const holder = this.holder ?? this.walk()
    const key = this.keys[this.keys.length - 1]!
    if (!this.isComplete && !(key && engine.isSlot(holder, key))) {
      throw new DioramaError(
        'invalid-prop',
        `There is no property "${this.name}". Check the spelling; constructor arguments go in args, and nested properties take dashes, as in position-x.`,
      )
    }
    if (!this.isComplete || (value === null && !engine.isNullable(holder, key))) {
      this.undo()
    } else {
      const saved = this.holder ? this.saved : engine.save(holder, key)
      const isMoved = holder === this.root && engine.move(holder, key, value)
      if (!isMoved) {
        this.notify(false)
        engine.write(holder, key, value, this.name)
      }
      this.holder = holder
      this.saved = saved
      if (!isMoved) this.notify(true)
    }
    this.value = value
    const { held } = this
    this.held = engine.retain(value)
    held?.dispose()
  }

  /** Puts back what was there before. */
  undo(): void {
    if (!this.holder) return
    this.notify(false)
    this.engine.restore(this.holder, this.keys[this.keys.length - 1]!, this.saved)
    this.holder = this.saved = undefined
    this.notify(true)
  }

  release(): void {
    this.held?.dispose()
  }

  private resolve(): void {
    const { root, name } = this
    if (name in root && !(name in Object.prototype)) {
      this.keys = flatPaths.get(name) ?? flatPaths.set(name, [name]).get(name)!
      this.isComplete = true
    } else {
      ;({ keys: this.keys, isComplete: this.isComplete } = resolvePath(root, name))
    }
  }

  private walk(): Fields {
    let holder = this.root
    for (let i = 0; i < this.keys.length - 1; i++) holder = holder[this.keys[i]!] as Fields
    return holder
  }

  private notify(isDone: boolean): void {
    const { engine, keys } = this
    let holder = this.root as Fields | undefined
    for (let i = 0; i < keys.length && holder; i++) {
      const isLast = i === keys.length - 1
      if (isDone) engine.didChange(holder, keys[i]!, isLast)
      else engine.willChange(holder, keys[i]!, isLast)
      if (!isLast) holder = holder[keys[i]!] as Fields | undefined
    }
  }
}
