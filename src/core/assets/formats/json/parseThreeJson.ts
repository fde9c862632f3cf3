import { AnimationClip, Group, type Object3D, Texture } from 'three'
// From the sources, a second copy that stays in this lazy chunk. The one in 'three' would pull every geometry and
// curve into the main chunk of each app that can load a model.
import { ObjectLoader } from 'three/src/loaders/ObjectLoader.js'
import type { AssetFile } from '../../files/AssetFile'
import { readJson } from '../../files/readJson'
import { decodeImage } from '../../images/decodeImage'
import { forEachDrawable } from '../../scene/forEachDrawable'
import { nameTracks } from '../../scene/nameTracks'
import { neutralMaterial } from '../../scene/neutralMaterial'
import type { ParsedModel } from '../../scene/ParsedModel'
import { repairGeometry } from '../../scene/repairGeometry'
import type { LoadSession } from '../../session/LoadSession'
import { adoptObject } from './adoptObject'
import { type ThreeJson, upgradeThreeJson } from './upgradeThreeJson'

type Images = Record<string, Texture['source']>

/** Position, normal and UV. */
const VERTEX_BYTES = 32

/** A shape is stored as a few numbers, from which three generates any amount of data. */
function generatedBytes(geometry: Record<string, unknown>): number {
  const counts = Object.entries(geometry).filter(([key]) => /segments$/i.test(key)).map(([, count]) => Number(count) || 1)
  const [most = 1, second = 1] = counts.sort((a, b) => b - a)
  return VERTEX_BYTES * (most * second + 60 * (Number(geometry.detail) || 0) ** 2)
}

/** The class of a source is `Source` before three 0.186 and `TextureSource` since, so a texture makes it. */
function toSource(image: unknown): Texture['source'] {
  return new Texture(image).source
}

async function loadImages(json: ThreeJson, file: AssetFile, session: LoadSession): Promise<Images> {
  const isFile = ({ url }: { url: unknown }): boolean => [url].flat().every(each => typeof each === 'string')
  const images: Images = await new ObjectLoader().parseImagesAsync(json.images?.filter(image => !isFile(image)))
  await Promise.all((json.images ?? []).filter(isFile).map(async ({ uuid, url }) => {
    try {
      const faces = await Promise.all([url as string].flat().map(async each => (await decodeImage(await file.open(each), session)).image))
      images[uuid] = toSource(Array.isArray(url) ? faces : faces[0])
    } catch (cause) {
      session.tolerate('missing-texture', file.url, cause)
      images[uuid] = toSource(null)
    }
  }))
  return images
}

function collectClips(root: Object3D): AnimationClip[] {
  const clips = new Map<AnimationClip, AnimationClip>()
  root.traverse((node) => {
    for (const source of node.animations.filter(clip => clip && !clips.has(clip))) {
      const clip = AnimationClip.parse(AnimationClip.toJSON(source))
      // A track without a node means the clip's owner, which is no longer the root.
      for (const track of clip.tracks) track.name = track.name.replace(/^\./, `${node.uuid}.`)
      clips.set(source, clip)
    }
  })
  return [...clips.values()]
}

/** Builds a model from three's JSON: an object, a scene, a project of its editor, or one geometry. */
export async function parseThreeJson(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const given = readJson<ThreeJson>(file)
  const json = upgradeThreeJson(given, file.url)
  const generated = (json.geometries ?? []).reduce((total, geometry) => total + generatedBytes(geometry), 0)
  session.enforce('bufferBytes', generated, file.url, 'declares a data size, in bytes, of')

  const loader = new ObjectLoader()
  loader.parseImagesAsync = () => loadImages(json, file, session)
  const parsed = await loader.parseAsync(json)
  const root = adoptObject(parsed)
  const animations = collectClips(parsed)
  nameTracks(root, animations)
  if (!json.materials) forEachDrawable(root, (drawable) => { if (drawable.isMesh) drawable.material = neutralMaterial() })
  repairGeometry(root)
  return { scene: new Group().add(root), animations }
}
