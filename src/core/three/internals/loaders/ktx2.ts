import type { WebGLRenderer } from 'three'
import type { KTX2Loader } from 'three/examples/jsm/loaders/KTX2Loader.js'

/** Has the loader fetch its transcoder, and gives what it got as WebAssembly, or nothing if this three does not say. */
export async function fetchKtx2Binary(loader: KTX2Loader): Promise<unknown> {
  await loader.init?.()
  return loader.transcoderBinary ?? undefined
}

let probed: WebGLRenderer | undefined

/**
 * Stands in for the renderer that KTX2Loader asks about compressed formats. Loads start before any canvas exists, so
 * this asks a context of its own, once, and releases it. Without WebGL it reports none, which gives plain RGBA.
 */
export function probeTextureSupport(): WebGLRenderer {
  if (probed) return probed
  const gl = document.createElement('canvas').getContext('webgl2', { antialias: false, depth: false })
  const names = new Set(gl?.getSupportedExtensions())
  const profiles = gl?.getExtension('WEBGL_compressed_texture_astc')?.getSupportedProfiles() ?? []
  gl?.getExtension('WEBGL_lose_context')?.loseContext()
  const extensions = { has: (name: string) => names.has(name), get: () => ({ getSupportedProfiles: () => profiles }) }
  return (probed = { extensions } as unknown as WebGLRenderer)
}
