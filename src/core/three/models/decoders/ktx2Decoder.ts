import { KTX2Loader } from 'three/examples/jsm/loaders/KTX2Loader.js'
import { fetchKtx2Binary, probeTextureSupport } from '../../internals/loaders/ktx2'
import { SharedDecoder } from './SharedDecoder'
import { startDecoder } from './startDecoder'

/** The page's one KTX2 transcoder. */
export const ktx2Decoder = /* @__PURE__ */ new SharedDecoder('KTX2', () =>
  startDecoder({
    name: 'KTX2',
    script: new URL('three/examples/jsm/libs/basis/basis_transcoder.js', import.meta.url),
    wasm: new URL('three/examples/jsm/libs/basis/basis_transcoder.wasm', import.meta.url),
    createLoader: manager => new KTX2Loader(manager).detectSupport(probeTextureSupport()),
    setFolder: (loader, folder) => loader.setTranscoderPath(folder),
    fetchBinary: fetchKtx2Binary,
  }),
)
