import type { AnimationClip, Camera, Material, Mesh, Object3D } from 'three'
import type { LoadedModel } from './LoadedModel'
import { unknownName } from '../../shared/errors/unknownName'
import { forEachResource } from '../../shared/resources/forEachResource'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { cloneModel } from './cloneModel'

type Materials = Material | Material[]

/** Names come from files, so `__proto__` and `constructor` must be keys like any other. */
const dictionary = <T>(): Record<string, T> => Object.create(null) as Record<string, T>

/** One user's copy of a loaded model: its own nodes, skeletons and materials over shared geometries and textures. */
export class ModelCopy {
  readonly root: Object3D
  readonly nodes: Record<string, Object3D> = dictionary()
  readonly materials: Record<string, Material> = dictionary()
  readonly cameras: Camera[] = []
  readonly animations: AnimationClip[]
  /** Every material of the copy, those of other variants too. */
  readonly ownMaterials: Map<Material, Material> = new Map()
  /** Each mesh's own materials, and those for each variant. */
  private readonly meshes: Map<Mesh, { base: Materials; variants: Map<string, Material> }> = new Map()
  private variant: string | undefined
  private override: Material | Record<string, Material> | undefined

  constructor(
    readonly loaded: LoadedModel,
    scene: string | number | undefined,
    private readonly disposables: DisposableScope,
  ) {
    const original = pickScene(loaded, scene)
    const copies = cloneModel(original)
    this.root = copies.get(original)!
    this.animations = [...loaded.animations]
    for (const [source, node] of copies) {
      if (node.name) this.nodes[node.name] ??= node
      if ((node as Camera).isCamera) this.cameras.push(node as Camera)
      const mesh = node as Mesh
      if (!mesh.material) continue
      mesh.material = Array.isArray(mesh.material)
        ? mesh.material.map(this.copyMaterial)
        : this.copyMaterial(mesh.material)
      const variants = [...(loaded.variantMaterials.get(source) ?? [])].map(
        ([name, material]) => [name, this.copyMaterial(material)] as const,
      )
      this.meshes.set(mesh, { base: mesh.material, variants: new Map(variants) })
    }
    // three takes spaces and dots out of glTF names, and keeps the original here.
    for (const node of copies.values())
      if (typeof node.userData.name === 'string') this.nodes[node.userData.name] ??= node
    forEachResource(this.root, resource => disposables.own(resource))
  }

  setVariant(name: string | null | undefined): void {
    if (name && !this.loaded.variants.includes(name)) throw unknownName('material variant', name, this.loaded.variants)
    if ((name || undefined) === this.variant) return
    this.variant = name || undefined
    this.dress()
  }

  /** One material for every mesh, or replacements by material name. */
  setOverride(override: Material | Record<string, Material> | undefined): void {
    if (override === this.override) return
    this.override = override
    this.dress()
  }

  private dress(): void {
    const { override, variant } = this
    const replace = (material: Material): Material =>
      override?.isMaterial === true
        ? (override as Material)
        : override && Object.hasOwn(override, material.name)
          ? ((override as Record<string, Material>)[material.name] ?? material)
          : material
    for (const [mesh, { base, variants }] of this.meshes) {
      const own = variants.get(variant!) ?? base
      mesh.material = Array.isArray(own) ? own.map(replace) : replace(own)
    }
  }

  private readonly copyMaterial = (original: Material): Material => {
    const known = this.ownMaterials.get(original)
    if (known) return known
    const copy = original.clone()
    const textures = new DisposableScope()
    forEachResource(copy, resource => resource !== copy && textures.own(resource))
    this.ownMaterials.set(original, this.disposables.own(copy, textures))
    if (copy.name) this.materials[copy.name] ??= copy
    return copy
  }
}

function pickScene({ scene, scenes }: LoadedModel, wanted: string | number | undefined): Object3D {
  if (wanted == null) return scene
  const found =
    typeof wanted === 'number'
      ? scenes[wanted]
      : scenes.find(({ name, userData }) => name === wanted || userData.name === wanted)
  if (found) return found
  throw unknownName(
    'scene in the model',
    wanted,
    scenes.map(({ name }) => name),
    `An index from 0 to ${scenes.length - 1} works too.`,
  )
}
