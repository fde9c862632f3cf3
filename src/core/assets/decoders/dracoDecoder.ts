import { LoadingManager } from 'three'
import { DRACO_GLTF_CONFIG, DRACOLoader } from 'three/examples/jsm/loaders/DRACOLoader.js'
import { SharedDecoder } from './SharedDecoder'
import { startDecoder } from './startDecoder'

interface DracoInternals {
  decoderPending: Promise<void>
  decoderConfig: { wasmBinary?: ArrayBuffer }
}

/** The page's one Draco decoder. */
export const dracoDecoder = /* @__PURE__ */ new SharedDecoder('Draco', () => startDecoder('Draco', 'draco/gltf/draco_decoder.wasm', (folder) => {
  const loader = new DRACOLoader(new LoadingManager()).setDecoderPath(folder ?? DRACO_GLTF_CONFIG)
  loader.preload()
  const { decoderPending, decoderConfig } = loader as unknown as DracoInternals
  return { loader, binary: decoderPending.then(() => decoderConfig.wasmBinary) }
}))
