import { type AnimationClip, Group, type Object3D } from 'three'
// ColladaLoader is these two plus texture loaders that cannot be replaced, and whose failures cannot be observed.
// @ts-expect-error: three ships no types for it.
import { ColladaComposer } from 'three/examples/jsm/loaders/collada/ColladaComposer.js'
// @ts-expect-error: three ships no types for it.
import { ColladaParser } from 'three/examples/jsm/loaders/collada/ColladaParser.js'
import type { AssetFile } from '../files/AssetFile'
import { decodeText } from '../files/decodeText'
import { DeferredTextures } from '../scene/DeferredTextures'
import { nameTracks } from '../scene/nameTracks'
import type { ParsedModel } from '../scene/ParsedModel'
import { repairGeometry } from '../scene/repairGeometry'
import { toStandardMaterials } from '../scene/toStandardMaterials'
import { assetError } from '../session/assetError'
import type { LoadSession } from '../session/LoadSession'

/** Some exporters write numbers in the author's locale. Collada separates them by spaces, so a comma can only be decimal. */
function withDecimalPoints(text: string): string {
  return text.replace(/(<(?:float_array|matrix|translate|rotate|scale|color|float|bind_shape_matrix)\b[^>]*>)([^<]+)/g, (_, tag: string, numbers: string) => tag + numbers.replace(/(\d),(\d)/g, '$1.$2'))
}

/** Builds a model from a Collada file, in metres and with Y up. */
export async function parseCollada(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const text = decodeText(file.bytes).trim()
  if (!/<COLLADA[\s>]/.test(text)) throw new Error('it has no COLLADA element')
  if (!text.includes('</COLLADA')) throw assetError('truncated-file', file.url, 'ends in the middle of its XML. Copy or export it again.')
  const parsed = new ColladaParser().parse(withDecimalPoints(text))
  if (!parsed) throw new Error('it is not well-formed XML')

  const textures = new DeferredTextures(file, session)
  const composer = new ColladaComposer(parsed.library, parsed.collada, textures, textures)
  const { scene: root, animations } = composer.compose() as { scene: Object3D, animations: AnimationClip[] }
  const upAxis = String(parsed.asset.upAxis).trim()
  if (upAxis === 'Z_UP') root.rotation.x = -Math.PI / 2
  if (upAxis === 'X_UP') root.rotation.z = Math.PI / 2
  root.scale.multiplyScalar(parsed.asset.unit || 1)
  root.traverse(node => delete node.userData.rotationAxis)
  nameTracks(root, animations)
  toStandardMaterials(root)
  repairGeometry(root)
  await textures.settle(root)
  // The root carries the turn and the unit, which a user's own rotation and scale would overwrite.
  return { scene: new Group().add(root), animations }
}
