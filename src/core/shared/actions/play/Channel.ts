import type { Timeline } from './Timeline'
import { type Numbers, writeNumber } from './writeNumber'

/** What one `By` action has contributed so far: a sum, or for a scale a factor. */
export interface Layer {
  offset: number
  factor: number
}

/**
 * One number of a target, shared by all the actions on it. The latest `To` action sets its base, and `By` actions lie
 * on top. Each frame's value is computed from those, not from the last frame's, so no rounding builds up.
 */
export class Channel {
  /** The `To` action that has it, and that action's ends. */
  owner: object | undefined
  from: number = 0
  to: number = 0
  private base: number = 0
  /** What finished layers left. */
  private carry: number = 0
  private gain: number = 1
  private layers: Layer[] | undefined
  /** What the target made of the last write. Any other value has been set from outside. */
  last: number = NaN
  /** The timeline that may be writing to it from the fast lane. */
  cruiser: Timeline | undefined

  constructor(
    readonly holder: Numbers,
    readonly key: string,
  ) {}

  get value(): number {
    return this.holder[this.key]!
  }

  /** Whether its value is just its base. */
  get isBare(): boolean {
    return !this.layers?.length && this.carry === 0 && this.gain === 1
  }

  /** Its value without its one layer. NaN if another action has a part in it. */
  get underOnlyLayer(): number {
    return !this.owner && this.layers?.length === 1 ? this.base * this.gain + this.carry : NaN
  }

  claim(owner: object, to: number): void {
    this.cruiser?.land()
    this.rebase()
    this.owner = owner
    this.from = this.base
    this.to = to
  }

  unclaim(owner: object): void {
    if (this.owner === owner) this.owner = this.cruiser = undefined
  }

  setBase(base: number): void {
    if (!this.layers) return writeNumber(this.holder, this.key, base)
    this.base = base
    this.flush()
  }

  addLayer(layer: Layer): void {
    this.cruiser?.land()
    if (this.owner ? this.isBare : !this.layers?.length) this.rebase()
    layer.offset = 0
    layer.factor = 1
    ;(this.layers ??= []).push(layer)
  }

  /** Takes in a change from outside. Call it before changing a layer, and `flush` after. */
  notice(): void {
    if (!this.owner && this.value !== this.last) this.rebase()
  }

  removeLayer(layer: Layer): void {
    const layers = this.layers!
    const index = layers.indexOf(layer)
    layers.copyWithin(index, index + 1).pop()
    this.cruiser = undefined
    this.carry += layer.offset
    this.gain *= layer.factor
  }

  /** Makes the present value the base, and discounts what the layers have contributed to it. */
  private rebase(): void {
    const { layers } = this
    this.base = this.last = this.value
    this.carry = 0
    this.gain = 1
    for (let i = 0; layers && i < layers.length; i++) {
      this.carry -= layers[i]!.offset
      this.gain /= layers[i]!.factor || 1
    }
  }

  flush(): void {
    const layers = this.layers!
    let { carry, gain } = this
    for (let i = 0; i < layers.length; i++) {
      carry += layers[i]!.offset
      gain *= layers[i]!.factor
    }
    writeNumber(this.holder, this.key, this.base * gain + carry)
    this.last = this.value
  }
}
