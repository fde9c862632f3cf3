import { type Texture, WebGLRenderer, type WebGLRendererParameters } from 'three'
import { isThreeBefore } from './revision'

/** Disposes a renderer, which must still hear of its context's return and of XR sessions. */
function disposeKeepingListeners(renderer: WebGLRenderer, dispose: () => void): void {
  const sources: { removeEventListener?: unknown }[] = [renderer.domElement, renderer.xr]
  for (const source of sources) source.removeEventListener = (): void => {}
  dispose.call(renderer)
  for (const source of sources) delete source.removeEventListener
}

/** Before 0.187 `dispose` leaves three's listeners on geometries, which then delete buffers of the lost context. */
function ignoreLostBuffers(gl: WebGLRenderingContext | WebGL2RenderingContext): void {
  const { createBuffer, deleteBuffer } = WebGL2RenderingContext.prototype
  const alive = new WeakSet<WebGLBuffer>()
  gl.createBuffer = () => {
    const buffer = createBuffer.call(gl)
    if (buffer) alive.add(buffer)
    return buffer
  }
  gl.deleteBuffer = (buffer) => { if (alive.has(buffer!)) deleteBuffer.call(gl, buffer) }
}

/** Before 0.187 `dispose` leaves three's listener on a cube target, which throws if its record has no faces. */
function ignoreLostTargets({ properties }: WebGLRenderer): void {
  const { get } = properties
  properties.get = (resource) => {
    const record = get(resource) as { __webglFramebuffer?: unknown }
    if ('isWebGLCubeRenderTarget' in (resource as object)) record.__webglFramebuffer ??= []
    return record
  }
}

/** Before 0.187 three drops its record of a point light's shadow map without deleting the GL texture. */
function freeCubeDepthTextures(renderer: WebGLRenderer): void {
  const { properties } = renderer
  const { remove } = properties
  properties.remove = (resource) => {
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
  const isOld = isThreeBefore(187)
  const onLost = (): void => {
    disposeKeepingListeners(renderer, dispose)
    if (!isOld) return
    ignoreLostBuffers(renderer.getContext())
    ignoreLostTargets(renderer)
  }
  // three makes new records for a restored context, in a listener that comes before this one.
  const mendRecords = (): void => { if (isOld) freeCubeDepthTextures(renderer) }
  mendRecords()
  domElement.addEventListener('webglcontextlost', onLost)
  domElement.addEventListener('webglcontextrestored', mendRecords)
  renderer.dispose = () => {
    domElement.removeEventListener('webglcontextlost', onLost)
    domElement.removeEventListener('webglcontextrestored', mendRecords)
    dispose.call(renderer)
    if (isOld) ignoreLostTargets(renderer)
  }
  return renderer
}
