import { DioramaError } from '../../errors/DioramaError'
import type { Disposable } from '../../resources/ownership'
import { checkWorkers } from './checkWorkers'
import { findOnDevServer } from './findOnDevServer'

/** Makes a loader whose files come from `folder`, or from where the bundler put them; `binary` is what it got as wasm. */
type Create<T> = (folder?: string) => { loader: T, binary: Promise<unknown> }

async function attempt<T extends Disposable>(create: Create<T>, folder?: string): Promise<T | undefined> {
  const { loader, binary } = create(folder)
  const bytes = await binary.catch(() => undefined)
  if (bytes instanceof ArrayBuffer && String.fromCharCode(...new Uint8Array(bytes.slice(0, 4))) === '\0asm') return loader
  loader.dispose()
  return undefined
}

async function fetchDecoder<T extends Disposable>(name: string, wasmFile: string, create: Create<T>): Promise<T> {
  const bundled = await attempt(create)
  if (bundled) return bundled
  const folder = await findOnDevServer(wasmFile).catch(() => undefined)
  const served = folder && await attempt(create, folder)
  if (served) return served
  throw new DioramaError('decoder-unavailable', `The ${name} decoder (three's ${wasmFile}) did not load. In a Vite dev server add "three" to optimizeDeps.exclude; in production, deploy the .wasm files of the build.`)
}

/** Starts one of three's wasm loaders, having made sure of what it would otherwise hang on. */
export async function startDecoder<T extends Disposable>(name: string, wasmFile: string, create: Create<T>): Promise<T> {
  const fetching = fetchDecoder(name, wasmFile, create)
  try {
    return (await Promise.all([fetching, checkWorkers(name)]))[0]
  } catch (error) {
    void fetching.then(loader => loader.dispose(), () => {})
    throw error
  }
}
