import type { BitmapText, Container, Graphics, Mesh, Renderer, TilingSprite } from 'pixi.js'
import { pixi } from '../../canvas/loadPixi'

/** Pixi batches a bitmap text's glyphs while they make fewer than 400 coordinates. */
const MAX_GLYPHS = 49

function isBatched(text: BitmapText, { uid }: Renderer): boolean {
  if (text.text.length > MAX_GLYPHS) return false
  const glyphs = text._gpuData[uid] as Graphics | undefined
  return glyphs
    ? !glyphs.context.customShader
    : pixi.BitmapFontManager.getFont(text.text, text.style).distanceField?.type === 'none'
}

/**
 * Whether a container itself is just triangles for Pixi's standard shader, or nothing. Anything else needs a texture.
 */
export function canProject(container: Container, renderer: Renderer): boolean {
  const { collectRenderables, collectRenderablesSimple } = container.renderPipeId
    ? pixi.Sprite.prototype
    : pixi.Container.prototype
  if (
    container.renderGroup ||
    container.collectRenderables !== collectRenderables ||
    container.collectRenderablesSimple !== collectRenderablesSimple
  )
    return false
  for (let i = 0; !container.isSimple && i < container.effects!.length; i++) {
    const { pipe } = container.effects![i]!
    if (pipe !== 'filter' && pipe !== 'stencilMask') return false
  }
  switch (container.renderPipeId as string | undefined) {
    case undefined:
    case 'sprite':
    case 'text':
    case 'htmlText':
    case 'nineSliceSprite':
      return true
    case 'graphics':
      return !(container as Graphics).context.customShader
    case 'tilingSprite':
      return (container as TilingSprite).texture.textureMatrix.isSimple
    case 'bitmapText':
      return isBatched(container as BitmapText, renderer)
    case 'mesh': {
      const { shader, state, geometry } = container as Mesh
      return !shader && !state.culling && !state.depthTest && geometry instanceof pixi.MeshGeometry
    }
    default:
      return false
  }
}
