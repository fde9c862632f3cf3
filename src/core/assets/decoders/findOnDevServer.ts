/**
 * Where Vite's dev server serves the folder of a file in three's `libs`. Vite 5 and 7 move three's loaders into their
 * dependency cache without the decoders that those refer to, but they resolve the original when asked by its name.
 */
export async function findOnDevServer(file: string): Promise<string | undefined> {
  const client = globalThis.document?.querySelector<HTMLScriptElement>('script[src$="/@vite/client"]')
  if (!client) return undefined
  const response = await fetch(new URL(`../@id/three/examples/jsm/libs/${file}?import&url`, client.src))
  const path = /^export default "(.+?)"/.exec(await response.text())?.[1]
  return path && new URL('.', new URL(path, client.src)).href
}
