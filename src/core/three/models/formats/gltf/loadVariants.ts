import type { Material, Mesh, Object3D } from 'three'
import type { GLTFParser } from 'three/examples/jsm/loaders/GLTFLoader.js'
import { loadMaterialFor } from '../../../internals/loaders/gltfParser'
import type { LoadedModel } from '../../LoadedModel'
import type { GltfJson } from './GltfJson'

interface Mapping {
  material: number
  variants: number[]
}

/** Loads the material of every variant, so that switching between them needs no request and no parser. */
export async function loadVariants(
  parser: GLTFParser,
  scenes: Object3D[],
): Promise<Pick<LoadedModel, 'variants' | 'variantMaterials'>> {
  const names =
    (parser.json as GltfJson).extensions?.KHR_materials_variants?.variants?.map(
      ({ name }, index) => name ?? `variant ${index}`,
    ) ?? []
  const variantMaterials: LoadedModel['variantMaterials'] = new Map()
  const pending: Promise<void>[] = []

  async function load(mesh: Mesh, mapping: Mapping, byName: Map<string, Material>): Promise<void> {
    const material = await loadMaterialFor(parser, mesh, mapping.material)
    for (const index of mapping.variants) if (index in names) byName.set(names[index]!, material)
  }

  for (const scene of names.length ? scenes : []) {
    scene.traverse(node => {
      const mappings: Mapping[] | undefined = node.userData.gltfExtensions?.KHR_materials_variants?.mappings
      if (!mappings || !('material' in node)) return
      const byName = new Map<string, Material>()
      variantMaterials.set(node, byName)
      for (const mapping of mappings) pending.push(load(node as Mesh, mapping, byName))
    })
  }
  await Promise.all(pending)
  return { variants: [...new Set(names)], variantMaterials }
}
