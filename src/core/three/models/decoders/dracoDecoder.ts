import { DRACOLoader } from 'three/examples/jsm/loaders/DRACOLoader.js'
import { fetchDracoBinary } from '../../internals/loaders/draco'
import { SharedDecoder } from './SharedDecoder'
import { startDecoder } from './startDecoder'

/** The page's one Draco decoder. */
export const dracoDecoder = /* @__PURE__ */ new SharedDecoder('Draco', () =>
  startDecoder({
    name: 'Draco',
    script: new URL('three/examples/jsm/libs/draco/gltf/draco_wasm_wrapper.js', import.meta.url),
    wasm: new URL('three/examples/jsm/libs/draco/gltf/draco_decoder.wasm', import.meta.url),
    createLoader: manager => new DRACOLoader(manager),
    setFolder: (loader, folder) => loader.setDecoderPath(folder),
    fetchBinary: fetchDracoBinary,
  }),
)
