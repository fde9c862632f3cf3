import type { DRACOLoader } from 'three/examples/jsm/loaders/DRACOLoader.js'

interface DracoInternals {
  decoderPending?: Promise<void> | null
  decoderConfig?: { wasmBinary?: unknown }
}

/** Has the loader fetch its decoder, and gives what it got as WebAssembly, or nothing if this three does not say. */
export async function fetchDracoBinary(loader: DRACOLoader): Promise<unknown> {
  loader.preload()
  const internals = loader as DracoInternals
  await internals.decoderPending
  return internals.decoderConfig?.wasmBinary
}
