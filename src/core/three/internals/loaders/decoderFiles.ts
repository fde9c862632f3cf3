import { isThreeBefore } from '../revision'

/** The two files of one of three's WebAssembly decoders. */
export interface DecoderFiles {
  script: URL
  wasm: URL
}

const LIBS = '/three/examples/jsm/libs/'

/** Vite 8's dev server, and a page with no bundler, take `three/…` for a folder beside the module that names it. */
function isUnresolved({ pathname }: URL): boolean {
  return pathname.includes(LIBS) && !pathname.includes(`/node_modules${LIBS}`)
}

/** Vite's dev server answers a request for a package's file, marked `?url`, with a module that exports its address. */
async function findOnDevServer(file: URL): Promise<URL> {
  const client = globalThis.document?.querySelector<HTMLScriptElement>('script[src$="/@vite/client"]')?.src
  if (!client) return file
  const specifier = file.pathname.slice(file.pathname.lastIndexOf(LIBS))
  const response = await fetch(new URL(`../@id${specifier}?import&url`, client))
  const path = /^export default "(.+?)"/.exec(await response.text())?.[1]
  return path ? new URL(path, client) : file
}

/**
 * Where a decoder's files are served, given what the bundler made of `new URL('three/…', import.meta.url)`. Gives
 * nothing if the loader is to use its own addresses, which it has from three 0.185.
 */
export async function locateDecoderFiles(named: DecoderFiles): Promise<DecoderFiles | undefined> {
  if (!isUnresolved(named.wasm)) return named
  if (!isThreeBefore(185)) return undefined
  const [script, wasm] = await Promise.all([findOnDevServer(named.script), findOnDevServer(named.wasm)])
  return { script, wasm }
}
