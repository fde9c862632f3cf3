import { Color, type Material, type Object3D } from 'three'
import { invalidValueError, expectNumber } from '../../shared/errors/validation'
import { unknownName } from '../../shared/errors/unknownName'
import { setColor } from '../objects/setColor'
import type { ModelCopy } from './ModelCopy'

/** One value for all of a model's materials, or values by material name. */
export type PerMaterial<T> = T | Record<string, T | null | undefined>

type Colored = Material & { color?: Color }

/** Overrides on a model's copy. Each remembers what it replaced, and `undefined` puts that back. */
export class ModelLook {
  private readonly colors: Map<Colored, Color> = new Map()
  private readonly opacities: Map<Material, Pick<Material, 'opacity' | 'transparent' | 'alphaTest'>> = new Map()
  private readonly layers: Map<Object3D, number> = new Map()

  constructor(private readonly copy: ModelCopy) {}

  setColor(value: unknown): void {
    const colors = this.spread(value, color => setColor(new Color(), color, 'color'))
    for (const [material, color] of this.colors) material.color!.copy(color)
    this.colors.clear()
    for (const [material, color] of colors as Map<Colored, Color>) {
      if (!material.color) continue
      this.colors.set(material, material.color.clone())
      material.color.copy(color)
    }
  }

  /** Multiplies each material's own opacity. */
  setOpacity(value: unknown): void {
    const factors = this.spread(value, opacity => expectNumber('opacity', opacity, 0, 1))
    for (const [material, saved] of this.opacities) Object.assign(material, saved).needsUpdate = true
    this.opacities.clear()
    for (const [material, factor] of factors) {
      const { opacity, transparent, alphaTest } = material
      this.opacities.set(material, { opacity, transparent, alphaTest })
      // A cut-out's threshold must fade along, or the whole surface falls under it.
      Object.assign(material, {
        opacity: opacity * factor,
        transparent: transparent || factor < 1,
        alphaTest: alphaTest * factor,
      }).needsUpdate = true
    }
  }

  setMaterial(value: unknown): void {
    this.spread(value, material => {
      if (!(material as Material).isMaterial)
        throw invalidValueError('material', material, 'a Material, or an object of them by material name')
    })
    this.copy.setOverride((value ?? undefined) as Material | undefined)
  }

  /**
   * Shows one node and what is in it. The rest goes on no layer rather than invisible, as it may hold the node or its
   * bones.
   */
  isolate(name: string | null | undefined): void {
    const { nodes, root } = this.copy
    if (name && !nodes[name]) throw unknownName('node in the model', name, Object.keys(nodes))
    for (const [node, mask] of this.layers) node.layers.mask = mask
    this.layers.clear()
    if (!name) return
    root.traverse(node => this.layers.set(node, node.layers.mask))
    nodes[name]!.traverse(node => this.layers.delete(node))
    for (const node of this.layers.keys()) node.layers.disableAll()
  }

  /** Checks a value for each material that it is meant for, before anything changes. */
  private spread<T>(value: unknown, check: (value: unknown) => T): Map<Material, T> {
    const all = [...this.copy.ownMaterials.values()]
    if (value == null) return new Map()
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      const checked = check(value)
      return new Map(all.map(material => [material, checked]))
    }
    return new Map(
      Object.entries(value)
        .filter(([, item]) => item != null)
        .flatMap(([name, item]) => {
          if (!this.copy.materials[name])
            throw unknownName('material in the model', name, Object.keys(this.copy.materials))
          const checked = check(item)
          return all.filter(material => material.name === name).map(material => [material, checked] as const)
        }),
    )
  }
}
