import { DioramaError } from '../errors/DioramaError'
import type { Holdings } from '../resources/Holdings'
import type { Fields, PropEngine } from './PropEngine'
import { resolvePath } from './resolvePath'

const NO_KEYS: readonly string[] = []
const flatPaths = new Map<string, readonly string[]>()

/** One prop, or one attached child, and the property that it set. It can be undone. */
export class Binding {
  value: unknown
  /** The content of the last value seen, if that was an object. */
  print: unknown[] | undefined
  seen: unknown
  /** The last update that had this prop. */
  pass: number = 0
  keys: readonly string[] = NO_KEYS
  /** Its place among the layers: twice its depth, and one more for a child. */
  readonly rank: number
  private isComplete: boolean = false
  /** The object that was written to, while the write stands. */
  private holder: Fields | undefined
  private saved: unknown
  private held: Holdings | undefined

  constructor(private readonly engine: PropEngine, private readonly root: Fields, readonly name: string, readonly isAttachment: boolean) {
    this.resolve()
    this.rank = 2 * (this.keys.length + (this.isComplete ? 0 : 1)) + (isAttachment ? 1 : 0)
  }

  /** Whether this writes to the other's property or inside it. */
  liesIn(other: Binding): boolean {
    return other.keys.length > 0 && this.keys.length >= other.keys.length && other.keys.every((key, i) => key === this.keys[i])
  }

  /** Writes a value. If that throws, the last one stands. */
  apply(value: unknown): void {
    const { engine } = this
    if (!this.holder && !(this.isComplete && this.keys.length === 1)) this.resolve()
    const holder = this.holder ?? this.walk()
    const key = this.keys[this.keys.length - 1]!
    if (!this.isComplete && !(key && engine.isSlot(holder, key))) {
      throw new DioramaError('invalid-prop', `There is no property "${this.name}". Check the spelling; constructor arguments go in args, and nested properties take dashes, as in position-x.`)
    }
    if (!this.isComplete || (value === null && !engine.isNullable(holder, key))) {
      this.undo()
    } else {
      const saved = this.holder ? this.saved : engine.save(holder, key)
      this.notify(false)
      engine.write(holder, key, value, this.name)
      this.holder = holder
      this.saved = saved
      this.notify(true)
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
      ({ keys: this.keys, isComplete: this.isComplete } = resolvePath(root, name))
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
    for (let i = 0; i < keys.length && holder; holder = holder[keys[i++]!] as Fields | undefined) {
      if (isDone) engine.didChange(holder, keys[i]!, i === keys.length - 1)
      else engine.willChange(holder, keys[i]!, i === keys.length - 1)
    }
  }
}
