import type { WebGLRenderer } from 'three'

/** Disposes a renderer and gives its context back, which `dispose` alone does not. */
export function destroyRenderer(renderer: WebGLRenderer): void {
  const context = 'isWebGLRenderer' in renderer ? renderer.getContext() : undefined
  renderer.dispose()
  context?.getExtension('WEBGL_lose_context')?.loseContext()
}
