import { AnimationClip, Group, type Object3D } from 'three'
import { parseObjectJson } from '../../../internals/loaders/objectLoader'
import type { AssetFile } from '../../../../shared/assets/files/AssetFile'
import { readJson } from '../../../../shared/assets/files/readJson'
import { decodeImage } from '../../../textures/decodeImage'
import { forEachDrawable } from '../../repair/forEachDrawable'
import { nameTracks } from '../../repair/nameTracks'
import { neutralMaterial } from '../../repair/neutralMaterial'
import type { ParsedModel } from '../../repair/ParsedModel'
import { repairGeometry } from '../../repair/repairGeometry'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'
import { adoptObject } from './adoptObject'
import { type ThreeJson, upgradeThreeJson } from './upgradeThreeJson'

/** Position, normal and UV. */
const VERTEX_BYTES = 32

/** A shape is stored as a few numbers, from which three generates any amount of data. */
function generatedBytes(geometry: Record<string, unknown>): number {
  const counts = Object.entries(geometry)
    .filter(([key]) => /segments$/i.test(key))
    .map(([, count]) => Number(count) || 1)
  const [most = 1, second = 1] = counts.sort((a, b) => b - a)
  return VERTEX_BYTES * (most * second + 60 * (Number(geometry.detail) || 0) ** 2)
}

const isFile = ({ url }: { url: unknown }): boolean => [url].flat().every(each => typeof each === 'string')

/** By uuid: an image, the faces of a cube, or null for one that failed. */
async function loadImages(json: ThreeJson, file: AssetFile, session: LoadSession): Promise<Map<string, unknown>> {
  const images = new Map<string, unknown>()
  const load = async (url: string): Promise<unknown> => (await decodeImage(await file.open(url), session)).image
  await Promise.all(
    (json.images ?? []).filter(isFile).map(async ({ uuid, url }) => {
      try {
        images.set(uuid, await (Array.isArray(url) ? Promise.all(url.map(load)) : load(url as string)))
      } catch (cause) {
        session.tolerate('missing-texture', file.url, cause)
        images.set(uuid, null)
      }
    }),
  )
  return images
}

function collectClips(root: Object3D): AnimationClip[] {
  const clips = new Map<AnimationClip, AnimationClip>()
  root.traverse(node => {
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

  const inlineImages = json.images?.filter(image => !isFile(image))
  const parsed = await parseObjectJson(json, inlineImages, await loadImages(json, file, session))
  const root = adoptObject(parsed)
  const animations = collectClips(parsed)
  nameTracks(root, animations)
  if (!json.materials)
    forEachDrawable(root, drawable => {
      if (drawable.isMesh) drawable.material = neutralMaterial()
    })
  repairGeometry(root)
  return { scene: new Group().add(root), animations }
}
