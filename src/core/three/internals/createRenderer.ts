import { type Texture, WebGLRenderer, type WebGLRendererParameters } from 'three'
import { trackResourceListeners } from './resourceListeners'
import { isThreeBefore } from './revision'

/** Disposes a renderer, which must still hear of its context's return and of XR sessions. */
function disposeKeepingListeners(renderer: WebGLRenderer, dispose: () => void): void {
  const sources: { removeEventListener?: unknown }[] = [renderer.domElement, renderer.xr]
  for (const source of sources) source.removeEventListener = (): void => {}
  dispose()
  for (const source of sources) delete source.removeEventListener
}

/** Before 0.187 three drops its record of a point light's shadow map without deleting the GL texture. */
function freeCubeDepthTextures(renderer: WebGLRenderer): void {
  const { properties } = renderer
  const { remove } = properties
  properties.remove = resource => {
    if ('isCubeDepthTexture' in (resource as Texture)) {
      const { __webglTexture: texture = null } = properties.get(resource) as { __webglTexture?: WebGLTexture }
      renderer.getContext().deleteTexture(texture)
    }
    remove(resource)
  }
}

/**
 * Makes a renderer that lets go of its resources when its context is lost. three starts afresh after a loss, but leaves
 * its old listeners on every texture and geometry: they keep the renderer alive, and later delete objects of the old
 * context, which is a GL error. Only `dispose` removes them.
 */
export function createRenderer(parameters: WebGLRendererParameters): WebGLRenderer {
  const renderer = new WebGLRenderer(parameters)
  const { dispose, domElement } = renderer
  let removeListeners: (() => void) | undefined
  // three starts afresh with a restored context, in a listener that comes before this one.
  const onContext = (): void => {
    if (!isThreeBefore(187)) return
    freeCubeDepthTextures(renderer)
    removeListeners = trackResourceListeners(renderer)
  }
  const release = (): void => {
    removeListeners?.()
    dispose.call(renderer)
  }
  const onLost = (): void => disposeKeepingListeners(renderer, release)
  onContext()
  domElement.addEventListener('webglcontextlost', onLost)
  domElement.addEventListener('webglcontextrestored', onContext)
  renderer.dispose = () => {
    domElement.removeEventListener('webglcontextlost', onLost)
    domElement.removeEventListener('webglcontextrestored', onContext)
    release()
  }
  return renderer
}
