import { NoColorSpace, Texture } from 'three'
import type { GLTFLoaderPlugin, GLTFParser } from 'three/examples/jsm/loaders/GLTFLoader.js'
import type { GltfJson, GltfTextureInfo } from './GltfJson'

const NAME = 'KHR_materials_pbrSpecularGlossiness'
/** An index of refraction so high that the reflectance is the specular colour itself, as the old model has it. */
const MIRROR_IOR = 1000

interface Definition {
  diffuseFactor?: number[]
  diffuseTexture?: GltfTextureInfo
  specularFactor?: number[]
  glossinessFactor?: number
  specularGlossinessTexture?: GltfTextureInfo
}

/** Glossiness is in the alpha channel; three reads roughness, its opposite, from green. */
function toRoughness(image: ImageBitmap, glossiness: number): Texture['source'] {
  const { width, height } = image
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d', { willReadFrequently: true })!
  context.drawImage(image, 0, 0)
  const pixels = context.getImageData(0, 0, width, height)
  for (let at = 0, { data } = pixels; at < data.length; at += 4) {
    data[at] = data[at + 1] = data[at + 2] = 255 - data[at + 3]! * glossiness
    data[at + 3] = 255
  }
  context.putImageData(pixels, 0, 0)
  return new Texture(canvas).source
}

/**
 * Restates the retired specular-glossiness materials, which three no longer reads, with the extensions that it does.
 */
export function specularGlossiness(parser: GLTFParser): GLTFLoaderPlugin {
  const { materials = [] } = parser.json as GltfJson
  const definitions = materials.map(material => material.extensions?.[NAME] as Definition | undefined)
  const sources = new Map<string, Texture['source']>()
  definitions.forEach((definition, index) => {
    if (!definition) return
    const {
      diffuseFactor,
      diffuseTexture,
      specularFactor,
      glossinessFactor = 1,
      specularGlossinessTexture,
    } = definition
    const material = materials[index]!
    material.pbrMetallicRoughness = {
      baseColorFactor: diffuseFactor,
      baseColorTexture: diffuseTexture,
      metallicFactor: 0,
      roughnessFactor: 1 - glossinessFactor,
    }
    material.extensions!.KHR_materials_specular = {
      specularColorFactor: specularFactor,
      specularColorTexture: specularGlossinessTexture,
    }
    material.extensions!.KHR_materials_ior = { ior: MIRROR_IOR }
  })

  return {
    name: NAME,
    async extendMaterialParams(index, parameters) {
      const { specularGlossinessTexture: info, glossinessFactor = 1 } = definitions[index] ?? {}
      const packed = info && (await parser.assignTexture({}, 'map', info))
      if (!(packed?.image instanceof ImageBitmap)) return
      const key = `${packed.source.uuid} ${glossinessFactor}`
      if (!sources.has(key)) sources.set(key, toRoughness(packed.image, glossinessFactor))
      const roughnessMap = Object.assign(packed.clone(), {
        source: sources.get(key),
        colorSpace: NoColorSpace,
        needsUpdate: true,
      })
      Object.assign(parameters, { roughnessMap, roughness: 1 })
    },
  }
}
