import type { Material, MeshStandardMaterial, Object3D } from 'three'
import { buildObj } from '../../../internals/loaders/obj'
import type { AssetFile } from '../../../../shared/assets/files/AssetFile'
import { decodeText } from '../../../../shared/assets/files/decodeText'
import { DeferredTextures } from '../../repair/DeferredTextures'
import { forEachDrawable } from '../../repair/forEachDrawable'
import { neutralMaterial } from '../../repair/neutralMaterial'
import type { ParsedModel } from '../../repair/ParsedModel'
import { repairGeometry } from '../../repair/repairGeometry'
import { assetError } from '../../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'
import { cleanObj } from './cleanObj'
import { parseMtl } from './parseMtl'

type Materials = Map<string, MeshStandardMaterial>

async function loadMaterials(
  text: string,
  file: AssetFile,
  textures: DeferredTextures,
  session: LoadSession,
): Promise<Materials> {
  // One statement may list several libraries, and a name may hold spaces.
  const references = new Set(
    [...text.matchAll(/^ *mtllib +(\S.*)/gm)].flatMap(match => match[1]!.trim().split(/(?<=\.mtl"?) +/i)),
  )
  const libraries = await Promise.all(
    [...references].map(async reference => {
      try {
        // After a rename of both files, the statement still has the old name.
        const sibling = file.url
          .replace(/\?.*/, '')
          .split('/')
          .at(-1)!
          .replace(/\.obj$/i, '.mtl')
        const mayBeRenamed = references.size === 1 && sibling.endsWith('.mtl') && sibling !== reference
        const library = await file
          .open(reference)
          .catch(error =>
            mayBeRenamed ? file.open(sibling).catch(() => Promise.reject(error)) : Promise.reject(error),
          )
        return [...parseMtl(decodeText(library.bytes), name => textures.load(name, library))]
      } catch (cause) {
        session.tolerate('missing-material', reference, cause)
        return []
      }
    }),
  )
  return new Map(libraries.flat())
}

/** three turns vertex colours on only for materials of its own making, and leaves gaps in them as NaN. */
function applyVertexColors(root: Object3D, named: Materials): void {
  const colored = new Map<Material, Material>()
  const withColors = (material: Material): Material => {
    if (material.vertexColors || (material as MeshStandardMaterial).map) return material
    if (!colored.has(material)) {
      const copy = material.clone() as MeshStandardMaterial
      copy.setValues(named.has(material.name) ? { vertexColors: true } : { vertexColors: true, color: 0xffffff })
      colored.set(material, copy)
    }
    return colored.get(material)!
  }
  forEachDrawable(root, drawable => {
    const { color, position } = drawable.geometry.attributes
    if (!color) return
    if (color.count !== position!.count || color.array.some(Number.isNaN)) drawable.geometry.deleteAttribute('color')
    else
      drawable.material = Array.isArray(drawable.material)
        ? drawable.material.map(withColors)
        : withColors(drawable.material)
  })
}

/** Builds a model from an OBJ file and the MTL files that it names. */
export async function parseObj(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const source = decodeText(file.bytes)
  if (/\n[ \t]*(f|vn?)([ \t]+\S+){0,2}[ \t]*$/.test(source.slice(-256))) {
    throw assetError('truncated-file', file.url, 'ends in the middle of a line. Copy or export it again.')
  }
  const text = cleanObj(source)
  if (!/^ *(v|o|g|#|mtllib)( |$)/m.test(text)) throw new Error('it has no OBJ statements')
  const textures = new DeferredTextures(file, session)
  const named = await loadMaterials(text, file, textures, session)
  const unnamed: Materials = new Map()
  const create = (name: string): Material => {
    if (!named.has(name) && !unnamed.has(name)) unnamed.set(name, neutralMaterial(name))
    return named.get(name) ?? unnamed.get(name)!
  }
  const scene = buildObj(text, create)
  const unknown = [...unnamed.keys()].filter(Boolean)
  if (named.size && unknown.length && !session.warnings.some(({ code }) => code === 'missing-material')) {
    session.warnings.push(
      assetError(
        'missing-material',
        file.url,
        `uses the material "${unknown[0]}", which its MTL does not define, so that part is grey. Export both files again.`,
      ),
    )
  }
  applyVertexColors(scene, named)
  repairGeometry(scene)
  await textures.settle(scene)
  return { scene }
}
