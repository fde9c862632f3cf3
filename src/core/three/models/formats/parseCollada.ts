import { Group } from 'three'
import { composeCollada } from '../../internals/loaders/collada'
import type { AssetFile } from '../../../shared/assets/files/AssetFile'
import { decodeText } from '../../../shared/assets/files/decodeText'
import { DeferredTextures } from '../repair/DeferredTextures'
import { nameTracks } from '../repair/nameTracks'
import type { ParsedModel } from '../repair/ParsedModel'
import { repairGeometry } from '../repair/repairGeometry'
import { toStandardMaterials } from '../repair/toStandardMaterials'
import { assetError } from '../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../shared/assets/session/LoadSession'

/**
 * Some exporters write numbers in the author's locale. Collada separates them by spaces, so a comma can only be
 * decimal.
 */
function withDecimalPoints(text: string): string {
  return text.replace(
    /(<(?:float_array|matrix|translate|rotate|scale|color|float|bind_shape_matrix)\b[^>]*>)([^<]+)/g,
    (_, tag: string, numbers: string) => tag + numbers.replace(/(\d),(\d)/g, '$1.$2'),
  )
}

/** three reads only the last polygon of a `polygons` element, and 0.183 none, so it becomes a `polylist`. */
function withPolylists(text: string): string {
  return text.replace(/<polygons\b([^>/]*)>(.*?)<\/polygons>/gs, (_, attributes: string, content: string) => {
    const inputs = (content.match(/<input\b[^>]*?\/?>/g) ?? []).map(input => input.replace(/\/?>$/, '/>'))
    const stride = 1 + Math.max(0, ...inputs.map(input => Number(/offset=["'](\d+)/.exec(input)?.[1] ?? 0)))
    const polygons = [...content.matchAll(/<p>([^<]*)<\/p>/g)].map(match => match[1]!.trim())
    const counts = polygons.map(indices => indices.split(/\s+/).length / stride)
    const lists = `<vcount>${counts.join(' ')}</vcount><p>${polygons.join(' ')}</p>`
    return `<polylist${attributes}>${inputs.join('')}${lists}</polylist>`
  })
}

/** Builds a model from a Collada file, in metres and with Y up. */
export async function parseCollada(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const text = decodeText(file.bytes).trim()
  if (!/<COLLADA[\s>]/.test(text)) throw new Error('it has no COLLADA element')
  if (!text.includes('</COLLADA'))
    throw assetError('truncated-file', file.url, 'ends in the middle of its XML. Copy or export it again.')
  const textures = new DeferredTextures(file, session)
  const composed = composeCollada(withPolylists(withDecimalPoints(text)), textures)
  if (!composed) throw new Error('it is not well-formed XML')

  const { root, animations, upAxis, unit } = composed
  if (upAxis === 'Z_UP') root.rotation.x = -Math.PI / 2
  if (upAxis === 'X_UP') root.rotation.z = Math.PI / 2
  root.scale.multiplyScalar(unit)
  nameTracks(root, animations)
  toStandardMaterials(root)
  repairGeometry(root)
  await textures.settle(root)
  // The root carries the turn and the unit, which a user's own rotation and scale would overwrite.
  return { scene: new Group().add(root), animations }
}
