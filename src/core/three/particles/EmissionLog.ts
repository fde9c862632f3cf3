import { Vector3, type Vector3Like } from 'three'

/** How many moments the log keeps, and so the length of the shader's arrays. */
export const MAX_KEYS: number = 64

/** By `time`, `serial` particles had been born, and the emitter was at `x`, `y`, `z`. */
interface Key {
  time: number
  serial: number
  x: number
  y: number
  z: number
}

const between = /* @__PURE__ */ new Vector3()

/**
 * An emitter's recent past as a few moments with straight lines between. From it the GPU finds when and where any
 * particle was born, so a changing rate, bursts and a moving emitter all cost the CPU nothing per particle.
 */
export class EmissionLog {
  /** For each moment: the emitter's place relative to now, and how long ago it was. */
  readonly places: Float32Array = new Float32Array(MAX_KEYS * 4)
  /** For each moment: the particles born by then, counted from `first`. */
  readonly serials: Float32Array = new Float32Array(MAX_KEYS)
  length: number = 1
  private readonly keys: Key[] = Array.from({ length: MAX_KEYS + 1 }, () => ({ time: 0, serial: 0, x: 0, y: 0, z: 0 }))

  /** The number of the oldest particle that may be alive. */
  get first(): number {
    return Math.ceil(this.keys[0]!.serial - 1e-6)
  }

  /** How many may be alive. */
  get count(): number {
    return Math.ceil(this.now.serial - 1e-6) - this.first
  }

  /** Seconds since its start. */
  get time(): number {
    return this.now.time
  }

  private get now(): Key {
    return this.keys[this.length - 1]!
  }

  /** Lets time pass while particles are born evenly; in no time, that is a burst. Births `life` ago are forgotten. */
  advance(seconds: number, births: number, life: number): void {
    const next = Object.assign(this.keys[this.length]!, this.now)
    this.length++
    next.time += seconds
    next.serial += births
    this.forget(next.time - life)
    this.simplify()
  }

  /** Says where the emitter is now, and has been since a `time`. */
  moveTo({ x, y, z }: Vector3Like, since: number = Infinity): void {
    const { keys } = this
    for (let i = this.length - 1; i >= 0 && keys[i]!.time >= Math.min(since, this.time); i--) {
      const key = keys[i]!
      key.x = x
      key.y = y
      key.z = z
    }
  }

  clear(): void {
    Object.assign(this.keys[0]!, this.now)
    this.length = 1
  }

  /** Fills `places` and `serials`. They are relative, so 32 bits stay enough however long it runs. */
  pack(first: number): void {
    const { now, places } = this
    for (let i = 0; i < this.length; i++) {
      const key = this.keys[i]!
      places[i * 4] = key.x - now.x
      places[i * 4 + 1] = key.y - now.y
      places[i * 4 + 2] = key.z - now.z
      places[i * 4 + 3] = now.time - key.time
      this.serials[i] = key.serial - first
    }
  }

  private forget(before: number): void {
    while (this.length > 1 && this.keys[1]!.time <= before) this.remove(0)
    const oldest = this.keys[0]!
    const next = this.keys[1]!
    if (this.length < 2 || oldest.time >= before) return
    const share = (before - oldest.time) / (next.time - oldest.time)
    oldest.time = before
    oldest.serial += (next.serial - oldest.serial) * share
    oldest.x += (next.x - oldest.x) * share
    oldest.y += (next.y - oldest.y) * share
    oldest.z += (next.z - oldest.z) * share
  }

  /** Drops the moment that says least, if it says nothing or there is no room. The newest two may still be moved. */
  private simplify(): void {
    let least = Infinity
    let index = 0
    for (let i = 1; i < this.length - 2; i++) {
      const error = this.errorWithout(i)
      if (error >= least) continue
      least = error
      index = i
    }
    if (least < 1e-7 || this.length > MAX_KEYS) this.remove(index)
  }

  /** How far, in seconds and world units, a particle born at a moment would move without it. */
  private errorWithout(index: number): number {
    const a = this.keys[index - 1]!,
      key = this.keys[index]!,
      b = this.keys[index + 1]!
    if (a.serial === b.serial) return 0
    const share = (key.serial - a.serial) / (b.serial - a.serial)
    between.set(a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share, a.z + (b.z - a.z) * share)
    return Math.abs(a.time + (b.time - a.time) * share - key.time) + between.distanceTo(key)
  }

  private remove(index: number): void {
    const spare = this.keys[index]!
    this.keys.copyWithin(index, index + 1)
    this.keys[MAX_KEYS] = spare
    this.length--
  }
}
