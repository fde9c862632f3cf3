import { onDestroyed } from './lifetime'
import { type ThreeMaterial, MaterialOverride, WHITE } from './MaterialOverride'

type Materials = ThreeMaterial | ThreeMaterial[]

/** The part of three's `Object3D` that a look needs. */
export interface ThreeObject {
  parent: ThreeObject | null
  children: ThreeObject[]
  material?: Materials
}

const looks = new WeakMap<ThreeObject, ThreeLook>()

function multiplyHex(a: number, b: number): number {
  let product = 0
  for (let shift = 0; shift < 24; shift += 8)
    product |= Math.round((((a >> shift) & 255) * ((b >> shift) & 255)) / 255) << shift
  return product
}

/**
 * Gives a three object the `alpha` and `tint` that a Pixi container has, without changing a material that others share.
 */
export class ThreeLook {
  /** What it multiplies its descendants by. */
  private fade: number = 1
  private shade: number = WHITE
  private overrides: MaterialOverride[] = []
  /** The object's `material` without the overrides, and with them. */
  private bare: Materials | undefined
  private overridden: Materials | undefined

  private constructor(private readonly object: ThreeObject) {
    onDestroyed(object, () => this.wrap(undefined))
  }

  static of(object: ThreeObject): ThreeLook {
    let look = looks.get(object)
    if (!look) looks.set(object, (look = new ThreeLook(object)))
    return look
  }

  get alpha(): number {
    return this.sync()[0]?.opacity ?? this.fade
  }

  set alpha(alpha: number) {
    const overrides = this.sync()
    const full = overrides[0]?.original.opacity
    this.fade = alpha / (full || 1)
    for (let i = 0; i < overrides.length; i++)
      overrides[i]!.opacity =
        overrides[i]!.original.opacity === full ? alpha : overrides[i]!.original.opacity * this.fade
    this.spread()
  }

  get tint(): number {
    return this.sync()[0]?.color?.getHex() ?? this.shade
  }

  set tint(hex: number) {
    const overrides = this.sync()
    if (!overrides.length) this.shade = hex
    for (let i = 0; i < overrides.length; i++) overrides[i]!.setColor(hex)
    this.spread()
  }

  private spread(): void {
    let fade = 1
    let shade = WHITE
    for (let above = this.object.parent; above; above = above.parent) {
      fade *= looks.get(above)?.fade ?? 1
      shade = multiplyHex(shade, looks.get(above)?.shade ?? WHITE)
    }
    ThreeLook.paint(this.object, fade, shade)
  }

  private static paint(object: ThreeObject, fade: number, shade: number): void {
    const look = object.material ? ThreeLook.of(object) : looks.get(object)
    if (look && object.material) look.wear(fade, shade)
    const innerShade = look ? multiplyHex(shade, look.shade) : shade
    for (let i = 0; i < object.children.length; i++)
      ThreeLook.paint(object.children[i]!, fade * (look?.fade ?? 1), innerShade)
  }

  private wear(fade: number, shade: number): void {
    const overrides = this.sync()
    let isClear = true
    for (let i = 0; i < overrides.length; i++) {
      overrides[i]!.fade = fade
      overrides[i]!.shade = shade
      isClear &&= overrides[i]!.isClear
    }
    // Overrides that change nothing are kept aside, or a pulsing object would compile its shader on every beat.
    this.object.material = isClear ? this.bare : this.overridden
  }

  /** The overrides for the materials that the object has now. */
  private sync(): MaterialOverride[] {
    const { material } = this.object
    if (material !== this.bare && material !== this.overridden) this.wrap(material)
    return this.overrides
  }

  private wrap(bare: Materials | undefined): void {
    if (this.overridden && this.object.material === this.overridden) this.object.material = this.bare
    for (const materialOverride of this.overrides) materialOverride.dispose()
    this.bare = bare
    this.overrides = [bare ?? []].flat().map(material => new MaterialOverride(material))
    this.overridden = Array.isArray(bare)
      ? this.overrides.map(materialOverride => materialOverride.material)
      : this.overrides[0]?.material
  }
}
