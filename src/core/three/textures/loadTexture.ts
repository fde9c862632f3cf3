import type { Texture } from 'three'
import type { AssetSource } from '../../shared/assets/AssetSource'
import { openSource } from '../../shared/assets/files/openSource'
import { decodeImage } from './decodeImage'
import type { LoadContext, LoadOptions } from '../../shared/assets/LoadOptions'
import { runLoad } from '../../shared/assets/session/runLoad'

/** Loads any image that the browser reads, or a KTX2, HDR, EXR or TGA file. A plain image gets no colour space. */
export function loadTexture(source: AssetSource, options: LoadOptions, context: LoadContext): Promise<Texture> {
  return runLoad(options, context, async session => decodeImage(await openSource(source, session), session))
}
