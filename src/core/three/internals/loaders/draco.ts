import type { BufferGeometry } from 'three'
import type { DRACOLoader } from 'three/examples/jsm/loaders/DRACOLoader.js'
import { peerTooNew } from '../peerTooNew'

interface DracoInternals {
  decoderPending?: Promise<void> | null
  decoderConfig?: { wasmBinary?: unknown }
  decodeDracoFile?: DecodeDracoFile
}

/** Has the loader fetch its decoder, and gives what it got as WebAssembly, or nothing if this three does not say. */
export async function fetchDracoBinary(loader: DRACOLoader): Promise<unknown> {
  loader.preload()
  const internals = loader as DracoInternals
  await internals.decoderPending
  return internals.decoderConfig?.wasmBinary
}

/** The private call by which GLTFLoader has a DRACOLoader decode one primitive. */
type DecodeDracoFile = (
  buffer: ArrayBuffer,
  onLoad: (geometry: BufferGeometry) => void,
  attributeIds: unknown,
  attributeTypes: unknown,
  colorSpace: unknown,
  onError: (error: unknown) => void,
) => void

/** Decodes one primitive with the loader that it is given. */
type DracoJob = (loader: DRACOLoader) => Promise<BufferGeometry>

/** Stands in for a DRACOLoader that is yet to load: each primitive that GLTFLoader brings becomes a job for `run`. */
export function deferredDracoLoader(run: (job: DracoJob) => Promise<BufferGeometry>): DRACOLoader {
  const decodeDracoFile: DecodeDracoFile = (buffer, onLoad, ids, types, colorSpace, onError) => {
    run(
      loader =>
        new Promise((resolve, reject) => {
          const internals = loader as DracoInternals
          if (!internals.decodeDracoFile) throw peerTooNew('Draco')
          // A copy, because the worker takes its buffer away and primitives may share one.
          internals.decodeDracoFile(buffer.slice(0), resolve, ids, types, colorSpace, reject)
        }),
    )
      .then(onLoad)
      .catch(onError)
  }
  return { preload() {}, decodeDracoFile } as unknown as DRACOLoader
}
