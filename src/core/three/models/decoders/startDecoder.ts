import { LoadingManager } from 'three'
import { DioramaError } from '../../../shared/errors/DioramaError'
import type { Disposable } from '../../../shared/resources/ownership'
import { type DecoderFiles, locateDecoderFiles } from '../../internals/loaders/decoderFiles'
import { checkWorkers } from './checkWorkers'

/**
 * One of three's WebAssembly loaders and its two files. Before 0.185 the loaders do not know where those are, so we
 * name them in the installed package with `new URL('three/…', import.meta.url)`, which bundlers resolve and copy.
 */
interface Decoder<T> extends DecoderFiles {
  name: string
  createLoader: (manager: LoadingManager) => T
  setFolder: (loader: T, folder: string) => void
  /** Has the loader fetch its files. Gives what it got as WebAssembly, if that can be known. */
  fetchBinary: (loader: T) => Promise<unknown>
}

/** A server that answers every path with the app's page gives HTML, on which the loader's worker would hang. */
function isOtherThanWasm(binary: unknown): boolean {
  return binary instanceof ArrayBuffer && String.fromCharCode(...new Uint8Array(binary.slice(0, 4))) !== '\0asm'
}

async function fetchDecoder<T extends Disposable>(decoder: Decoder<T>): Promise<T> {
  const manager = new LoadingManager()
  const loader = decoder.createLoader(manager)
  try {
    const files = await locateDecoderFiles(decoder)
    if (files) {
      // Given any folder, a loader asks for its files by their plain names. A bundler renames them, hence the redirect.
      decoder.setFolder(loader, './')
      manager.setURLModifier(url => (url.endsWith('.wasm') ? files.wasm.href : files.script.href))
    }
    if (isOtherThanWasm(await decoder.fetchBinary(loader))) throw new Error('The file is not WebAssembly.')
    return loader
  } catch (cause) {
    loader.dispose()
    const message =
      `The ${decoder.name} decoder, which is part of three, did not load. In a Vite dev server ` +
      'add "three" and "vue-diorama" to optimizeDeps.exclude; in production, deploy the build\'s .wasm files.'
    throw new DioramaError('decoder-unavailable', message, { cause })
  }
}

/** Starts one of three's wasm loaders, having made sure of what it would otherwise hang on. */
export async function startDecoder<T extends Disposable>(decoder: Decoder<T>): Promise<T> {
  const fetching = fetchDecoder(decoder)
  try {
    return (await Promise.all([fetching, checkWorkers(decoder.name)]))[0]
  } catch (error) {
    void fetching.then(
      loader => loader.dispose(),
      () => {},
    )
    throw error
  }
}
