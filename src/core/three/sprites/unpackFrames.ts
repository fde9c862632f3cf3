import { CanvasTexture, type Texture } from 'three'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import type { PackedFrame, SheetFrame } from './SheetFrame'

const GAP = 2

/**
 * A map can only show a rectangle, which for a trimmed frame would take in its neighbours. So trimmed and rotated
 * frames are laid out again, whole and upright, once.
 */
export function unpackFrames(
  texture: Texture,
  packed: PackedFrame[],
  session: LoadSession,
): { texture: Texture; frames: SheetFrame[] } {
  const area = packed.reduce((sum, frame) => sum + (frame.fullWidth + GAP) * (frame.fullHeight + GAP), 0)
  const width = Math.ceil(packed.reduce((widest, frame) => Math.max(widest, frame.fullWidth), Math.sqrt(area)))
  let [x, y, bottom] = [0, 0, 0]
  const frames = packed.map(({ name, duration, fullWidth, fullHeight }): SheetFrame => {
    if (x + fullWidth > width) [x, y] = [0, bottom + GAP]
    const frame = { name, duration, x, y, width: fullWidth, height: fullHeight }
    x += fullWidth + GAP
    bottom = Math.max(bottom, y + fullHeight)
    return frame
  })
  session.enforce(
    'imageSize',
    Math.max(width, bottom),
    session.url,
    'needs, with its frames untrimmed, an image with a side of',
  )

  // Not an OffscreenCanvas, which in Safari 16 works with 2D drawing alone.
  const canvas = Object.assign(document.createElement('canvas'), { width, height: Math.max(Math.ceil(bottom), 1) })
  const context = canvas.getContext('2d')!
  const image = texture.image as CanvasImageSource
  for (const [index, from] of packed.entries()) {
    const [left, top] = [frames[index]!.x + from.left, frames[index]!.y + from.top]
    const [across, down] = from.isRotated ? [from.height, from.width] : [from.width, from.height]
    if (from.isRotated) context.setTransform(0, -1, 1, 0, left, top + from.height)
    else context.setTransform(1, 0, 0, 1, left, top)
    context.drawImage(image, from.x, from.y, across, down, 0, 0, across, down)
  }
  return { texture: new CanvasTexture(canvas), frames }
}
