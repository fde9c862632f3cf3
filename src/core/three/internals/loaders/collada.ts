import { type AnimationClip, Color, type Object3D, SRGBColorSpace, type Texture } from 'three'
// @ts-expect-error: three ships no types for it.
import { ColladaComposer } from 'three/examples/jsm/loaders/collada/ColladaComposer.js'
// @ts-expect-error: three ships no types for it.
import { ColladaParser } from 'three/examples/jsm/loaders/collada/ColladaParser.js'
import { isThreeBefore } from '../revision'

/** A Collada file's content, in its own unit and with its own axis up. */
export interface ColladaScene {
  root: Object3D
  animations: AnimationClip[]
  upAxis: string
  /** In metres. */
  unit: number
}

interface Composer {
  buildGeometryData: (part: unknown, from: { stride: number }, offset: number, to: number[], isColor?: boolean) => void
}

/** Before 0.187 the composer converts the wrong three numbers of each vertex colour from sRGB. */
function mendVertexColors(composer: Composer): void {
  const build = composer.buildGeometryData.bind(composer)
  const color = new Color()
  composer.buildGeometryData = (primitive, source, offset, to, isColor) => {
    const start = to.length
    build(primitive, source, offset, to)
    if (!isColor) return
    for (let at = start; at < to.length; at += source.stride) {
      color.setRGB(to[at]!, to[at + 1]!, to[at + 2]!, SRGBColorSpace).toArray(to, at)
    }
  }
}

/**
 * Builds a Collada document with the two halves of ColladaLoader, whose own texture loaders can be neither replaced
 * nor observed. Gives nothing if the text is not well-formed.
 */
export function composeCollada(text: string, textures: { load: (name: string) => Texture }): ColladaScene | undefined {
  const parsed = new ColladaParser().parse(text)
  if (!parsed) return undefined
  const composer = new ColladaComposer(parsed.library, parsed.collada, textures, textures)
  if (isThreeBefore(187)) mendVertexColors(composer)
  const { scene, animations } = composer.compose()
  const root: Object3D = scene
  // This is the composer's working data, which a clone would turn into junk.
  root.traverse(node => delete node.userData.rotationAxis)
  return { root, animations, upAxis: String(parsed.asset.upAxis).trim(), unit: parsed.asset.unit || 1 }
}
