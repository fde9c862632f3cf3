import type { Mesh, Object3D, Points, PointsMaterial } from 'three'
import type { LoadedModel } from '../LoadedModel'
import type { ModelFormat } from '../../../shared/assets/LoadOptions'
import { assetError } from '../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../shared/assets/session/LoadSession'
import type { ParsedModel } from './ParsedModel'

/** Sizes points in screen pixels, so that they show at any scale; the fewer there are, the larger. */
function sizePoints({ geometry, material }: Points): void {
  const count = geometry.attributes.position?.count ?? 0
  const size = count < 10_000 ? 4 : count < 200_000 ? 3 : 2
  for (const each of [material].flat() as PointsMaterial[]) Object.assign(each, { size, sizeAttenuation: false })
}

/** Level by level, because a chain of nodes can be deeper than the call stack. */
function levelsOf(root: Object3D): Object3D[][] {
  const levels = []
  for (let level = [root]; level.length; level = level.flatMap(node => node.children)) levels.push(level)
  return levels
}

function isDrawable(node: Object3D): boolean {
  return 'isSprite' in node || Boolean((node as Mesh).geometry?.attributes.position?.count)
}

/** The checks and defaults that a model of any format gets. */
export function finishModel(parsed: ParsedModel, format: ModelFormat, session: LoadSession): LoadedModel {
  const { scene, scenes = [scene], animations = [], variants = [], variantMaterials = new Map() } = parsed
  for (const root of scenes) {
    const levels = levelsOf(root)
    // glTF's depth was checked in the document, where the groups that three adds do not count.
    if (format !== 'gltf') session.enforce('nodeDepth', levels.length - 1, session.url, 'nests its nodes to a depth of')
    const nodes = levels.flat()
    // three's JSON states its own point sizes.
    if (format !== 'three') for (const node of nodes) if ((node as Points).isPoints) sizePoints(node as Points)
    if (root === scene && !nodes.some(isDrawable)) {
      session.warnings.push(
        assetError(
          'empty-model',
          session.url,
          'has no mesh, line or point to draw. Check that the export included the geometry.',
        ),
      )
    }
    root.updateMatrixWorld(true)
  }
  return { format, scene, scenes, animations, variants, variantMaterials, warnings: session.warnings }
}
