import type { Channel } from '../play/Channel'
import { channelOf } from './findChannel'
import { readColor, type ThreeColor } from './parseColor'
import { PathField } from './PathField'
import { sharedState } from './sharedState'
import { ThreeLook, type ThreeObject } from './ThreeLook'
import { unsupported } from './unsupported'

/** A colour property as three sRGB shares. It keeps the fractions that eight bits would lose. */
class Tint {
  private readonly shares: number[] = [0, 0, 0]
  /** The property as it was last seen. Any other value has been set from outside. */
  private seen: unknown

  constructor(private readonly field: PathField<number | string | ThreeColor>) {}

  get r(): number {
    return this.read(0)
  }
  set r(share: number) {
    this.write(0, share)
  }
  get g(): number {
    return this.read(1)
  }
  set g(share: number) {
    this.write(1, share)
  }
  get b(): number {
    return this.read(2)
  }
  set b(share: number) {
    this.write(2, share)
  }

  private get current(): number | string {
    const { value } = this.field
    return typeof value === 'object' ? value.getHex() : value
  }

  private read(index: number): number {
    const { current, shares } = this
    if (current !== this.seen) {
      const hex = readColor((this.seen = current))
      for (let i = 0; i < 3; i++) shares[i] = ((hex >> (16 - 8 * i)) & 255) / 255
    }
    return shares[index]!
  }

  private write(index: number, share: number): void {
    const { field, shares } = this
    const { value } = field
    this.read(index)
    shares[index] = Math.min(1, Math.max(0, share))
    const hex =
      (Math.round(shares[0]! * 255) << 16) | (Math.round(shares[1]! * 255) << 8) | Math.round(shares[2]! * 255)
    if (typeof value === 'object') value.setHex(hex)
    else field.value = typeof value === 'string' ? `#${hex.toString(16).padStart(6, '0')}` : hex
    this.seen = this.current
  }
}

function findField(target: object): PathField<number | string | ThreeColor> | undefined {
  const fields = ['tint', 'color'].map(key => new PathField<number | string | ThreeColor>(target, [key]))
  const own = fields.find(
    ({ value }) => (typeof value !== 'object' || !!value?.setHex) && !Number.isNaN(readColor(value)),
  )
  if (own || !('isObject3D' in target)) return own
  const object = target as unknown as ThreeObject
  return object.material && ![object.material].flat()[0]?.color
    ? undefined
    : new PathField(ThreeLook.of(object), ['tint'])
}

/** The channels for a target's red, green and blue. */
export function findTint(name: string, target: object): Channel[] {
  const field = findField(target)
  if (!field) throw unsupported(name, target, 'tint or color')
  const tint = sharedState(target, 'tint shares', () => new Tint(field))
  return ['r', 'g', 'b'].map(key => channelOf(tint, key))
}
