import { WebGLRenderer, type WebGLRendererParameters } from 'three'

/**
 * Makes a renderer that lets go of its resources when its context is lost. three starts afresh after a loss, but leaves
 * its old listeners on every texture and geometry: they keep the renderer alive, and later delete objects of the old
 * context, which is a GL error. Only `dispose` removes them.
 */
export function createRenderer(parameters: WebGLRendererParameters): WebGLRenderer {
  const renderer = new WebGLRenderer(parameters)
  const { dispose, domElement, xr } = renderer
  const onLost = (): void => {
    // It must still hear of the context's return, and of XR sessions.
    const sources: { removeEventListener?: unknown }[] = [domElement, xr]
    for (const source of sources) source.removeEventListener = (): void => {}
    dispose.call(renderer)
    for (const source of sources) delete source.removeEventListener
  }
  domElement.addEventListener('webglcontextlost', onLost)
  renderer.dispose = () => {
    domElement.removeEventListener('webglcontextlost', onLost)
    dispose.call(renderer)
  }
  return renderer
}
