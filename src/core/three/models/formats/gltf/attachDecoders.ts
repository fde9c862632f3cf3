import type { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js'
import { deferredDracoLoader } from '../../../internals/loaders/draco'
import { acceptKtx2 } from '../../../internals/loaders/gltfParser'
import { assetError } from '../../../../shared/assets/session/assetError'
import { importPart } from '../../../../shared/assets/session/importPart'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'

function attachDraco(loader: GLTFLoader, url: string, session: LoadSession): void {
  const module = importPart('Draco', import('../../decoders/dracoDecoder'), url)
  void module.then(({ dracoDecoder }) => dracoDecoder.warmUp(session)).catch(() => {})
  loader.setDRACOLoader(deferredDracoLoader(async job => (await module).dracoDecoder.run(session, url, job)))
}

function attachMeshopt(loader: GLTFLoader, url: string): void {
  const module = importPart('meshopt', import('three/examples/jsm/libs/meshopt_decoder.module.js'), url).then(
    async ({ MeshoptDecoder }) => {
      if (
        MeshoptDecoder.supported &&
        (await MeshoptDecoder.ready.then(
          () => true,
          () => false,
        ))
      )
        return MeshoptDecoder
      throw assetError(
        'decoder-unavailable',
        url,
        'needs the meshopt decoder, which may not run on this page. Allow "script-src \'wasm-unsafe-eval\'" in the Content-Security-Policy.',
      )
    },
  )
  module.catch(() => {})
  type Decoder = Awaited<typeof module>
  const decodeGltfBufferAsync: Decoder['decodeGltfBufferAsync'] = async (...job) =>
    (await module).decodeGltfBufferAsync(...job).catch(cause => {
      throw assetError('decode-failed', url, 'has damaged meshopt data. Compress it again from the original.', cause)
    })
  loader.setMeshoptDecoder({ supported: true, decodeGltfBufferAsync } as Decoder)
}

function attachKtx2(loader: GLTFLoader, session: LoadSession): void {
  void import('../../decoders/ktx2Decoder').then(({ ktx2Decoder }) => ktx2Decoder.warmUp(session)).catch(() => {})
  // Images are decoded by content in `supplyFiles`; three only has to see that KTX2 is on offer.
  acceptKtx2(loader)
}

/** Starts the decoders that a document uses. Nothing waits for them here, so they load while its buffers do. */
export function attachDecoders(loader: GLTFLoader, extensions: string[], url: string, session: LoadSession): void {
  if (extensions.includes('KHR_draco_mesh_compression')) attachDraco(loader, url, session)
  if (extensions.some(name => name.endsWith('_meshopt_compression'))) attachMeshopt(loader, url)
  if (extensions.includes('KHR_texture_basisu')) attachKtx2(loader, session)
}
