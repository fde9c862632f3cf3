import type { Texture } from 'three'
import type { GLTFParser } from 'three/examples/jsm/loaders/GLTFLoader.js'
import type { DioramaError } from '../../../../shared/errors/DioramaError'
import { replaceGltfSources } from '../../../internals/loaders/gltfParser'
import type { AssetFile } from '../../../../shared/assets/files/AssetFile'
import { toArrayBuffer } from '../../../../shared/assets/files/toArrayBuffer'
import { decodeImage } from '../../../textures/decodeImage'
import { assetError } from '../../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'
import type { GltfJson } from './GltfJson'

type Bytes = Uint8Array<ArrayBuffer>

function once<T>(make: (index: number) => T): (index: number) => T {
  const made = new Map<number, T>()
  return index => {
    if (!made.has(index)) made.set(index, make(index))
    return made.get(index)!
  }
}

/** Replaces the parser's own requests with the session's, which have its errors, limits, progress and path repair. */
export function supplyFiles(parser: GLTFParser, file: AssetFile, body: Bytes | undefined, session: LoadSession): void {
  const { buffers = [], bufferViews = [], images = [] } = parser.json as GltfJson

  const readBuffer = once(async (index): Promise<Pick<AssetFile, 'bytes' | 'url'>> => {
    const uri = buffers[index]?.uri
    if (uri === undefined && index === 0 && body) return { bytes: body, url: file.url }
    if (uri === undefined)
      throw assetError('missing-buffer', file.url, `has no data for its buffer ${index}. Export it again.`)
    return file.open(uri).catch((cause: DioramaError) => {
      if (cause.code !== 'not-found' && cause.code !== 'html-response') throw cause
      throw assetError(
        'missing-buffer',
        cause.url ?? uri,
        "holds the model's geometry, and is missing. Keep it beside the .gltf file and pass both, or export one GLB.",
        cause,
      )
    })
  })

  const readImage = once(async (index): Promise<Texture | undefined> => {
    const { uri, bufferView, name, mimeType, extras } = images[index] ?? {}
    const label = name || `image ${index}`
    // A failed buffer is the model's failure, and must not be reported as a texture's.
    const embedded =
      bufferView === undefined
        ? undefined
        : new Uint8Array((await parser.getDependency('bufferView', bufferView)) as ArrayBuffer)
    try {
      if (!embedded && !uri) throw assetError('not-found', label, 'has no data. Export the model again.')
      const texture = await decodeImage(
        embedded ? { bytes: embedded, url: label } : await file.open(uri!),
        session,
        'bitmap',
      )
      Object.assign(texture.userData, typeof extras === 'object' ? extras : {}, mimeType ? { mimeType } : {})
      return texture
    } catch (cause) {
      session.tolerate('missing-texture', label, cause)
      return undefined
    }
  })

  async function readBufferView(index: number): Promise<ArrayBuffer> {
    const { buffer, byteOffset = 0, byteLength } = bufferViews[index]!
    const { bytes, url } = await readBuffer(buffer)
    const end = byteOffset + byteLength
    if (end > bytes.length)
      throw assetError(
        'truncated-file',
        url,
        `has ${bytes.length} bytes of data where the model needs ${end}. Copy or export it again.`,
      )
    return bytes.slice(byteOffset, end).buffer
  }

  replaceGltfSources(parser, {
    buffer: async index => toArrayBuffer((await readBuffer(index)).bytes),
    bufferView: readBufferView,
    image: readImage,
  })
}
