import { DioramaError } from '../../../shared/errors/DioramaError'

const COMPILE_EMPTY_MODULE = 'new WebAssembly.Module(Uint8Array.of(0,97,115,109,1,0,0,0));postMessage(0)'

/** Fails if the page may not run WebAssembly in a worker, which three's decoders would wait on for ever. */
export async function checkWorkers(name: string): Promise<void> {
  // The Basis transcoder also makes its bindings with `new Function`.
  const [probe, source] = name === 'KTX2' ? ['Function();', 'unsafe-eval'] : ['', 'wasm-unsafe-eval']
  const url = URL.createObjectURL(new Blob([probe, COMPILE_EMPTY_MODULE], { type: 'text/javascript' }))
  let worker: Worker | undefined
  try {
    await new Promise((resolve, reject) => {
      worker = new Worker(url)
      worker.onmessage = resolve
      worker.onerror = event => {
        event.preventDefault()
        reject(event)
      }
    })
  } catch (cause) {
    throw new DioramaError(
      'decoder-unavailable',
      `The ${name} decoder may not run on this page. Allow "worker-src blob:" and "script-src '${source}'" in the Content-Security-Policy.`,
      { cause },
    )
  } finally {
    worker?.terminate()
    URL.revokeObjectURL(url)
  }
}
