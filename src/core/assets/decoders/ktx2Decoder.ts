import { LoadingManager } from 'three'
import { KTX2Loader } from 'three/examples/jsm/loaders/KTX2Loader.js'
import { probeTextureSupport } from './probeTextureSupport'
import { SharedDecoder } from './SharedDecoder'
import { startDecoder } from './startDecoder'

/** The page's one KTX2 transcoder. */
export const ktx2Decoder = /* @__PURE__ */ new SharedDecoder('KTX2', () => startDecoder('KTX2', 'basis/basis_transcoder.wasm', (folder) => {
  const loader = new KTX2Loader(new LoadingManager()).setTranscoderPath(folder ?? '')
  const binary = loader.init().then(() => loader.transcoderBinary)
  return { loader: loader.detectSupport(probeTextureSupport()), binary }
}))
