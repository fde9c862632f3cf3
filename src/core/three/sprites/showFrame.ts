import { NearestFilter, type Texture } from 'three'
import type { SheetFrame } from './SheetFrame'

/** Points a texture's transform at one frame. Nothing is uploaded. */
export function showFrame(texture: Texture, { x, y, width, height }: SheetFrame): void {
  // Filtering reaches half a pixel past the edge, into the next frame.
  const inset = texture.magFilter === NearestFilter ? 0.01 : 0.5
  const bottom = (y + height - inset) / texture.height
  const share = (height - 2 * inset) / texture.height
  texture.offset.set((x + inset) / texture.width, texture.flipY ? 1 - bottom : bottom)
  texture.repeat.set((width - 2 * inset) / texture.width, texture.flipY ? share : -share)
}
