import { onDestroyed } from './lifetime'
import { type ThreeMaterial, Veil, WHITE } from './Veil'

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
  private veils: Veil[] = []
  /** The object's `material` without the veils, and with them. */
  private bare: Materials | undefined
  private veiled: Materials | undefined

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
    const veils = this.sync()
    const full = veils[0]?.original.opacity
    this.fade = alpha / (full || 1)
    for (let i = 0; i < veils.length; i++)
      veils[i]!.opacity = veils[i]!.original.opacity === full ? alpha : veils[i]!.original.opacity * this.fade
    this.spread()
  }

  get tint(): number {
    return this.sync()[0]?.color?.getHex() ?? this.shade
  }

  set tint(hex: number) {
    const veils = this.sync()
    if (!veils.length) this.shade = hex
    for (let i = 0; i < veils.length; i++) veils[i]!.setColor(hex)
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
    const veils = this.sync()
    let isClear = true
    for (let i = 0; i < veils.length; i++) {
      veils[i]!.fade = fade
      veils[i]!.shade = shade
      isClear &&= veils[i]!.isClear
    }
    // Clear veils are kept aside, or a pulsing object would compile its shader on every beat.
    this.object.material = isClear ? this.bare : this.veiled
  }

  /** The veils for the materials that the object has now. */
  private sync(): Veil[] {
    const { material } = this.object
    if (material !== this.bare && material !== this.veiled) this.wrap(material)
    return this.veils
  }

  private wrap(bare: Materials | undefined): void {
    if (this.veiled && this.object.material === this.veiled) this.object.material = this.bare
    for (const veil of this.veils) veil.dispose()
    this.bare = bare
    this.veils = [bare ?? []].flat().map(material => new Veil(material))
    this.veiled = Array.isArray(bare) ? this.veils.map(veil => veil.material) : this.veils[0]?.material
  }
}
