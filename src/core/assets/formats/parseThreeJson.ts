import { type AnimationClip, Group, ObjectLoader, type Texture, TextureSource } from 'three'
import type { AssetFile } from '../files/AssetFile'
import { readJson } from '../files/readJson'
import { decodeImage } from '../images/decodeImage'
import { forEachDrawable } from '../scene/forEachDrawable'
import { nameTracks } from '../scene/nameTracks'
import { neutralMaterial } from '../scene/neutralMaterial'
import type { ParsedModel } from '../scene/ParsedModel'
import { repairGeometry } from '../scene/repairGeometry'
import type { LoadSession } from '../session/LoadSession'
import { type ThreeJson, upgradeThreeJson } from './upgradeThreeJson'

type Images = Record<string, TextureSource<unknown>>

/** Position, normal and UV. */
const VERTEX_BYTES = 32

/** A shape is stored as a few numbers, from which three generates any amount of data. */
function generatedBytes(geometry: Record<string, unknown>): number {
  const counts = Object.entries(geometry).filter(([key]) => /segments$/i.test(key)).map(([, count]) => Number(count) || 1)
  const [most = 1, second = 1] = counts.sort((a, b) => b - a)
  return VERTEX_BYTES * (most * second + 60 * (Number(geometry.detail) || 0) ** 2)
}

async function loadImages(json: ThreeJson, file: AssetFile, session: LoadSession): Promise<Images> {
  const isFile = ({ url }: { url: unknown }): boolean => [url].flat().every(each => typeof each === 'string')
  const images: Images = await new ObjectLoader().parseImagesAsync(json.images?.filter(image => !isFile(image)))
  await Promise.all((json.images ?? []).filter(isFile).map(async ({ uuid, url }) => {
    try {
      const faces = await Promise.all([url as string].flat().map(async each => (await decodeImage(await file.open(each), session)).image))
      images[uuid] = new TextureSource(Array.isArray(url) ? faces : faces[0])
    } catch (cause) {
      session.tolerate('missing-texture', file.url, cause)
      images[uuid] = new TextureSource(null)
    }
  }))
  return images
}

function dropFailedTextures(owner: object): void {
  for (const [slot, value] of Object.entries(owner) as [string, Texture | null][]) {
    if (value?.isTexture && !value.image) Object.assign(owner, { [slot]: null })
  }
}

/** Builds a model from three's JSON: an object, a scene, a project of its editor, or one geometry. */
export async function parseThreeJson(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const given = readJson<ThreeJson>(file)
  const json = upgradeThreeJson(given, file.url)
  const generated = (json.geometries ?? []).reduce((total, geometry) => total + generatedBytes(geometry), 0)
  session.enforce('bufferBytes', generated, file.url, 'declares a data size, in bytes, of')

  const loader = new ObjectLoader()
  loader.parseImagesAsync = () => loadImages(json, file, session)
  const root = await loader.parseAsync(json)
  const animations = new Set<AnimationClip>()
  root.traverse((node) => {
    for (const clip of node.animations.splice(0)) {
      // A track without a node means the clip's owner, which is no longer the root.
      if (!animations.has(clip)) for (const track of clip.tracks) track.name = track.name.replace(/^\./, `${node.uuid}.`)
      animations.add(clip)
    }
  })
  nameTracks(root, [...animations])
  dropFailedTextures(root)
  forEachDrawable(root, (drawable) => {
    if (!json.materials && drawable.isMesh) drawable.material = neutralMaterial()
    for (const material of [drawable.material].flat()) if (material) dropFailedTextures(material)
  })
  repairGeometry(root)
  return { scene: new Group().add(root), animations: [...animations] }
}
