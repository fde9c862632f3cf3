import type { KTX2Loader } from 'three/examples/jsm/loaders/KTX2Loader.js'

/** Has the loader fetch its transcoder, and gives what it got as WebAssembly, or nothing if this three does not say. */
export async function fetchKtx2Binary(loader: KTX2Loader): Promise<unknown> {
  await loader.init()
  return loader.transcoderBinary ?? undefined
}
