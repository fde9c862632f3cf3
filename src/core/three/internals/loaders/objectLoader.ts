import { type Object3D, Texture } from 'three'
// From the sources, a second copy that stays in a lazy chunk. The one in 'three' would pull every geometry and curve
// into the main chunk of each app that can load a model.
import { ObjectLoader } from 'three/src/loaders/ObjectLoader.js'
import { peerTooNew } from '../peerTooNew'

/**
 * Builds three's JSON, in the classes of a second copy of three. `images` are its image files, decoded, by uuid;
 * `inlineImages` are the document's entries that hold pixels as numbers.
 */
export async function parseObjectJson(
  json: object,
  inlineImages: unknown[] | undefined,
  images: Map<string, unknown>,
): Promise<Object3D> {
  const loader = new ObjectLoader()
  if (!loader.parseImagesAsync) throw peerTooNew("Loading three's JSON")
  const sources = await loader.parseImagesAsync(inlineImages)
  // The class of a source is `Source` before three 0.186 and `TextureSource` since, so a texture makes it.
  for (const [uuid, image] of images) sources[uuid] = new Texture(image).source
  loader.parseImagesAsync = async () => sources
  return loader.parseAsync(json)
}
