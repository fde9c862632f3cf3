import { RGBAFormat, SRGBColorSpace } from 'three'
import { assetError } from '../../../../shared/assets/session/assetError'

type Entry = Record<string, unknown> & { uuid?: string; type?: string }

/** The parts of three's JSON that are read here, rather than by three. */
export interface ThreeJson extends Entry {
  metadata?: { type?: string; formatVersion?: number }
  scene?: ThreeJson
  object?: Entry
  geometries?: Entry[]
  materials?: Entry[]
  textures?: Entry[]
  images?: { uuid: string; url: unknown }[]
}

const OLD_RGB_FORMAT = 1022

/** Brings what older releases of three and its editor wrote into the form that ObjectLoader reads today. */
export function upgradeThreeJson(given: ThreeJson, url: string): ThreeJson {
  let json = given.scene?.object ? given.scene : given
  if (!json.object && (json.data as Entry | undefined)?.attributes) {
    json = {
      geometries: [{ ...json, uuid: 'geometry', type: 'BufferGeometry' }],
      object: { type: 'Mesh', geometry: 'geometry' },
    }
  }
  const { geometries = [], materials = [], textures = [] } = json
  if (json.faces || geometries.some(({ type }) => type === 'Geometry')) {
    throw assetError(
      'unsupported-version',
      url,
      'uses the Geometry format that three has removed. Export the model again as GLB.',
    )
  }
  if (!json.object)
    throw assetError('unsupported-format', url, 'is JSON, but neither glTF nor a three.js object. Check the path.')

  for (const geometry of geometries)
    geometry.type = geometry.type
      ?.replace(/^(?!Instanced)(\w+)BufferGeometry$/, '$1Geometry')
      .replace('CubeGeometry', 'BoxGeometry')
  const colorMaps = new Set(materials.flatMap(({ map, emissiveMap }) => [map, emissiveMap]))
  for (const texture of textures) {
    if (texture.colorSpace !== undefined) continue
    if (colorMaps.has(texture.uuid)) texture.colorSpace = SRGBColorSpace
    if (texture.format === OLD_RGB_FORMAT) texture.format = RGBAFormat
  }
  return json
}
