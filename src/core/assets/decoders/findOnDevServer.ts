const LIBS = 'three/examples/jsm/libs'

async function find(url: URL | string, pattern: RegExp): Promise<string | undefined> {
  return pattern.exec(await (await fetch(url)).text())?.[1]
}

/**
 * Where Vite's dev server serves the folder of a file in three's `libs`. Vite 5 and 7 move three's loaders into their
 * dependency cache without the decoders that those refer to. Vite 7 resolves the original when asked by its name;
 * Vite 5 does not, but its client script shows where `node_modules` is.
 */
export async function findOnDevServer(file: string): Promise<string | undefined> {
  const client = globalThis.document?.querySelector<HTMLScriptElement>('script[src$="/@vite/client"]')?.src
  if (!client) return undefined
  const resolved = await find(new URL(`../@id/${LIBS}/${file}?import&url`, client), /^export default "(.+?)"/)
  const modules = resolved ? undefined : await find(client, /^import ["'](.*?\/node_modules\/)/m)
  const path = resolved ?? (modules && `${modules}${LIBS}/${file}`)
  return path && new URL('.', new URL(path, client)).href
}
