import { separateIdentity } from '../../../three/internals/materialIdentity'
import type { ThreeColor } from './parseColor'

/** The part of three's `Material` that an override needs. */
export interface ThreeMaterial {
  id: number
  version: number
  opacity: number
  transparent: boolean
  visible: boolean
  alphaTest: number
  color?: ThreeColor
  isShaderMaterial?: boolean
  dispose: () => void
  addEventListener: (event: string, listener: () => void) => void
  removeEventListener: (event: string, listener: () => void) => void
  dispatchEvent: (event: { type: string }) => void
}

export const WHITE = 0xffffff

/**
 * One object's view of a material that others may share. Unlike a clone it reads and writes through to the original,
 * so it follows later changes; only its opacity and its colour are its own.
 */
export class MaterialOverride {
  readonly material: ThreeMaterial
  /** What the object's ancestors multiply it by. */
  fade: number = 1
  shade: number = WHITE
  /** The object's own values. Each holds until the original's changes from what it was then. */
  private ownOpacity: number = NaN
  private opacityThen: number = NaN
  private readonly colors: { own: ThreeColor; then: ThreeColor; shaded: ThreeColor } | undefined

  constructor(readonly original: ThreeMaterial) {
    const { color } = original
    this.colors = color && { own: color.clone(), then: color.clone(), shaded: color.clone() }
    const fields = original as unknown as Record<string, unknown>
    const through = (key: string, get: () => unknown = () => fields[key]): [string, PropertyDescriptor] => [
      key,
      {
        get,
        set: (value: unknown) => {
          fields[key] = value
        },
        enumerable: true,
      },
    ]
    const shown = (): number => Math.min(1, Math.max(0, this.opacity * this.fade))
    const isTransparent = (): boolean => original.transparent || shown() < 1
    this.material = Object.create(
      original,
      Object.fromEntries([
        ...Object.keys(original).map(key => through(key)),
        through('opacity', shown),
        through('transparent', isTransparent),
        // Faded out, it must cast no shadow and hide nothing behind it.
        through('visible', () => original.visible && shown() > 0),
        // A cut-out's threshold must fade along, or the whole surface falls under it.
        through('alphaTest', () => original.alphaTest * Math.min(1, shown() / (original.opacity || 1))),
        ...(color
          ? [
              through('color', () =>
                this.shade === WHITE ? this.color : this.colors!.shaded.setHex(this.shade).multiply(this.color!),
              ),
            ]
          : []),
        // Transparency is compiled into the shader.
        [
          'version',
          {
            get: () => 2 * original.version + Number(isTransparent()),
            set: () => {
              original.version++
            },
          },
        ],
        ...separateIdentity(),
        ['dispose', { value: () => original.dispose() }],
      ]),
    )
    original.addEventListener('dispose', this.unload)
  }

  get opacity(): number {
    return this.original.opacity === this.opacityThen ? this.ownOpacity : this.original.opacity
  }

  set opacity(opacity: number) {
    this.opacityThen = this.original.opacity
    this.ownOpacity = opacity
  }

  get color(): ThreeColor | undefined {
    const {
      colors,
      original: { color },
    } = this
    return colors?.then.equals(color!) && !colors.own.equals(color!) ? colors.own : color
  }

  /** Whether the object would look the same in the original. */
  get isClear(): boolean {
    return (
      this.fade === 1 &&
      this.shade === WHITE &&
      this.opacity === this.original.opacity &&
      this.color === this.original.color
    )
  }

  setColor(hex: number): void {
    const {
      colors,
      original: { color },
    } = this
    if (!colors) return
    colors.then.copy(color!)
    if (hex === color!.getHex()) colors.own.copy(color!)
    else colors.own.setHex(hex)
  }

  dispose(): void {
    this.original.removeEventListener('dispose', this.unload)
    this.unload()
  }

  private readonly unload = (): void => this.material.dispatchEvent({ type: 'dispose' })
}
