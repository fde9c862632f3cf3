import { Camera, DataTexture, type EventDispatcher, Mesh, type WebGLRenderer, WebGLRenderTarget } from 'three'

type Resource = EventDispatcher<{ dispose: object }> & { _listeners?: { dispose?: (() => void)[] } }

/** A renderer has one listener for all textures, one for all render targets and one for all geometries. */
function findListeners(renderer: WebGLRenderer): (() => void)[] {
  const texture = new DataTexture(new Uint8Array(4))
  const target = new WebGLRenderTarget()
  const mesh = new Mesh()
  const { autoClear } = renderer
  texture.needsUpdate = true
  renderer.initTexture(texture)
  renderer.initRenderTarget(target)
  // This draws nothing, but registers the geometry.
  Object.assign(mesh.material, { visible: false })
  mesh.frustumCulled = false
  renderer.autoClear = false
  renderer.render(mesh, new Camera())
  renderer.autoClear = autoClear
  return [texture, target, mesh.geometry].flatMap(probe => {
    const listeners = [...((probe as Resource)._listeners?.dispose ?? [])]
    probe.dispose()
    return listeners
  })
}

/**
 * Before 0.187 a disposed renderer stays a listener of the textures, targets and geometries that it drew. Some of
 * those are three's own and last for ever, so it is never collected; after a context loss the listeners throw or raise
 * GL errors. This notes what it draws in its present context, and returns a function that removes the listeners.
 */
export function trackResourceListeners(renderer: WebGLRenderer): () => void {
  const listeners = findListeners(renderer)
  const { properties, renderBufferDirect } = renderer
  const { get } = properties
  const seen = new WeakSet<object>()
  const resources = new Set<WeakRef<Partial<Resource>>>()
  const collected = new FinalizationRegistry<WeakRef<object>>(reference => resources.delete(reference))

  function note(resource: object): void {
    if (seen.has(resource)) return
    const reference = new WeakRef(resource)
    seen.add(resource)
    resources.add(reference)
    collected.register(resource, reference)
  }
  properties.get = resource => {
    note(resource as object)
    return get(resource)
  }
  renderer.renderBufferDirect = (camera, scene, geometry, material, object, group) => {
    note(geometry)
    renderBufferDirect.call(renderer, camera, scene, geometry, material, object, group)
  }

  return () => {
    renderer.renderBufferDirect = renderBufferDirect
    for (const reference of resources) {
      for (const listener of listeners) reference.deref()?.removeEventListener?.('dispose', listener)
    }
  }
}
