import type { ExternalSource, TextureSource, WebGLRenderer } from 'pixi.js'

/** Makes each of these methods of an object take the context from the other engine before it runs. */
type Guard = (object: object, methods: readonly string[]) => void

/** Guards what a renderer does to GL outside a draw. Call it before the renderer has started. */
export function guardCallsOutsideDraws(renderer: WebGLRenderer, guard: Guard): void {
  guard(renderer.runners.contextChange, ['emit'])
  renderer.runners.init.add({
    init() {
      // Pixi uploads a texture as soon as it changes. These are its listeners, so they are replaced before it starts:
      // it could not take the originals off its global empty texture, which would keep the renderer alive.
      guard(renderer.texture, ['onSourceUpdate', 'onStyleChange', 'onUpdateMipmaps', 'getPixels'])
      // Older Pixi unbinds the vertex array, whichever engine's it is, when it frees a geometry.
      guard(renderer.geometry, ['unbind'])
    },
  })
}

export const isDestroyed = (renderer: WebGLRenderer): boolean => !renderer.renderPipes

/**
 * Sets the resolution at which text is drawn, and returns the one before. The renderer's public setter would have every
 * text of every stage redrawn.
 */
export function swapResolution(renderer: WebGLRenderer, resolution: number): number {
  const { source } = renderer.view.texture
  const old = source._resolution
  source._resolution = resolution
  return old
}

/** The GL texture of a source. It dies with the context. */
export function glTextureOf(renderer: WebGLRenderer, source: TextureSource): WebGLTexture {
  return renderer.texture.getGlSource(source).texture
}

/** Pixi's pool of batches keeps the sources that it last drew, and a destroyed one would keep its renderer. */
export function destroyExternalSource(source: ExternalSource): void {
  source.destroy()
  Object.assign(source, { _renderer: undefined })
}
