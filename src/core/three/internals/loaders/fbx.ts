import { type Group, type Loader, LoadingManager, type Texture } from 'three'
import { FBXLoader } from 'three/examples/jsm/loaders/FBXLoader.js'
import { isThreeBefore } from '../revision'

/** The setting as text, and as binary: its name, three more strings, then a 32-bit integer. */
// eslint-disable-next-line no-control-regex
const Z_UP = /"UpAxis"\s*,[^\n]*,\s*2\s|UpAxisS.{4}intS.{4}IntegerS\0{4}I\x02/s
/** The global settings come before all objects, but after a header that may hold a thumbnail. */
const HEAD_BYTES = 2 ** 20

function isZUp(data: ArrayBuffer): boolean {
  return Z_UP.test(new TextDecoder('latin1').decode(data.slice(0, HEAD_BYTES)))
}

/** Builds the objects of an FBX file, with Y up. `loadTexture` gets the name or the object URL of each image. */
export function buildFbx(data: ArrayBuffer, loadTexture: (reference: string) => Texture): Group {
  // This is all that the parser calls on a texture loader.
  const textureLoader = { setPath() {}, load: loadTexture } as unknown as Loader
  const root = new FBXLoader(new LoadingManager().addHandler(/^/, textureLoader)).parse(data, '')
  // The parser's working data holds matrices, which a clone would turn into junk.
  root.traverse(node => delete node.userData.transformData)
  // From 0.184 the loader does this itself.
  if (isThreeBefore(184) && isZUp(data)) root.rotation.set(-Math.PI / 2, 0, 0)
  return root
}
