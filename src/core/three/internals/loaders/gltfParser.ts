import type { Material, Mesh, Texture } from 'three'
import type { GLTF, GLTFLoader, GLTFParser } from 'three/examples/jsm/loaders/GLTFLoader.js'
import type { KTX2Loader } from 'three/examples/jsm/loaders/KTX2Loader.js'
import { peerTooNew } from '../peerTooNew'

/** Where a glTF parser gets its data, by index in the document. */
export interface GltfSources {
  buffer: (index: number) => Promise<ArrayBuffer>
  bufferView: (index: number) => Promise<ArrayBuffer>
  /** Gives nothing for an image that the model can do without. It is asked more than once for each. */
  image: (index: number) => Promise<Texture | undefined>
}

const REPLACED = ['loadBuffer', 'loadBufferView', 'loadImageSource', 'loadTextureImage', 'loadTexture'] as const

/** Replaces a parser's own requests. Its plug-ins can supply a texture or a buffer view, but no buffer or image. */
export function replaceGltfSources(parser: GLTFParser, sources: GltfSources): void {
  if (!REPLACED.every(name => name in parser)) throw peerTooNew('Loading glTF')
  const loadTextureImage = parser.loadTextureImage.bind(parser)
  parser.loadBuffer = sources.buffer
  parser.loadBufferView = sources.bufferView
  // three turns every rejection of this into a missing texture; the outer method rethrows those that must end the load.
  parser.loadImageSource = async index => (await sources.image(index))!.clone()
  parser.loadTextureImage = async (textureIndex, imageIndex, loader) => {
    return (await sources.image(imageIndex)) ? loadTextureImage(textureIndex, imageIndex, loader) : (null as never)
  }
  // three would throw on a texture that has no image of a kind it knows.
  parser.loadTexture = index => {
    return parser.loadTextureImage(index, parser.json.textures?.[index]?.source, parser.textureLoader)
  }
}

/** Lets a loader accept KTX2 textures whose images come from `replaceGltfSources`. It never calls this KTX2Loader. */
export function acceptKtx2(loader: GLTFLoader): void {
  loader.setKTX2Loader({} as KTX2Loader)
}

/** The loader takes a parsed document too, though its documentation and types do not say so. */
export function parseGltfDocument(loader: GLTFLoader, json: object): Promise<GLTF> {
  return loader.parseAsync(json as unknown as string, '')
}

/** A material of the document, suited to a mesh's vertex colours, normals and tangents. The mesh keeps its own. */
export async function loadMaterialFor(parser: GLTFParser, mesh: Mesh, index: number): Promise<Material> {
  const material: Material = await parser.getDependency('material', index)
  // three adapts a material only by assigning it.
  const standIn: Mesh = Object.create(mesh, { material: { value: material, writable: true } })
  parser.assignFinalMaterial(standIn)
  return standIn.material as Material
}
