import type { QuaternionLike } from '../shapes'
import { Quaternion } from './Quaternion'

/** What one `rotateBy` has turned so far. */
export interface Turn {
  readonly amount: Quaternion
  /** What later turns that have ended left. Turns do not commute, so each must keep its place. */
  readonly tail: Quaternion
}

type Held = { -readonly [Key in keyof QuaternionLike]: number } & {
  set?: (x: number, y: number, z: number, w: number) => void
}

/** A target's quaternion, shared by the actions on it as a `Channel` is. */
export class Orientation {
  owner: object | undefined
  private readonly base: Quaternion = new Quaternion()
  private readonly carry: Quaternion = new Quaternion()
  private readonly last: Quaternion = new Quaternion()
  private readonly turns: Turn[] = []

  constructor(private readonly field: { readonly value: Held }) {}

  /** Writes where it starts from to `from`. */
  claim(owner: object, from: Quaternion): void {
    this.rebase()
    this.owner = owner
    from.copy(this.base)
  }

  setBase(base: Quaternion): void {
    this.base.copy(base)
    this.flush()
  }

  addTurn(turn: Turn): void {
    if (!this.owner) this.rebase()
    turn.amount.set(0, 0, 0, 1)
    turn.tail.set(0, 0, 0, 1)
    this.turns.push(turn)
  }

  setTurn(turn: Turn, amount: Quaternion): void {
    if (!this.owner && !this.last.equals(this.field.value)) this.rebase()
    turn.amount.copy(amount)
    this.flush()
  }

  endTurn(turn: Turn): void {
    const index = this.turns.indexOf(turn)
    const before = index ? this.turns[index - 1]!.tail : this.carry
    before.multiply(turn.amount).multiply(turn.tail)
    this.turns.copyWithin(index, index + 1).pop()
  }

  private rebase(): void {
    this.last.copy(this.base.copy(this.field.value))
    this.carry.set(0, 0, 0, 1)
    for (let i = 0; i < this.turns.length; i++) this.carry.multiply(this.turns[i]!.amount).multiply(this.turns[i]!.tail)
    this.carry.invert()
  }

  private flush(): void {
    const {
      last,
      turns,
      field: { value },
    } = this
    last.copy(this.base).multiply(this.carry)
    for (let i = 0; i < turns.length; i++) last.multiply(turns[i]!.amount).multiply(turns[i]!.tail)
    if (value.set) return value.set(last.x, last.y, last.z, last.w)
    value.x = last.x
    value.y = last.y
    value.z = last.z
    value.w = last.w
  }
}
