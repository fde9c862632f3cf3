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
  private last: number = NaN

  constructor(private readonly holder: Record<string, number>, private readonly key: string) {}

  get value(): number {
    return this.holder[this.key]!
  }

  claim(owner: object, to: number): void {
    this.rebase()
    this.owner = owner
    this.from = this.base
    this.to = to
  }

  unclaim(owner: object): void {
    if (this.owner === owner) this.owner = undefined
  }

  setBase(base: number): void {
    if (!this.layers) return this.write(base)
    this.base = base
    this.flush()
  }

  addLayer(layer: Layer): void {
    if (!this.layers || (!this.owner && !this.layers.length)) this.rebase()
    layer.offset = 0
    layer.factor = 1
    ;(this.layers ??= []).push(layer)
  }

  setLayer(layer: Layer, offset: number, factor: number): void {
    if (!this.owner && this.value !== this.last) this.rebase()
    layer.offset = offset
    layer.factor = factor
    this.flush()
  }

  removeLayer(layer: Layer): void {
    const layers = this.layers!
    const index = layers.indexOf(layer)
    layers.copyWithin(index, index + 1).pop()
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

  private flush(): void {
    const layers = this.layers!
    let { carry, gain } = this
    for (let i = 0; i < layers.length; i++) {
      carry += layers[i]!.offset
      gain *= layers[i]!.factor
    }
    this.write(this.base * gain + carry)
    this.last = this.value
  }

  private write(value: number): void {
    const { holder, key } = this
    // A store by a fixed name can be inlined; one by a varying key cannot.
    if (key === 'x') holder.x = value
    else if (key === 'y') holder.y = value
    else if (key === 'z') holder.z = value
    else holder[key] = value
  }
}
