import type { Container, Graphics, ParticleContainer, Text } from 'pixi.js'
import { pixi } from '../canvas/loadPixi'

/** Pixi would destroy the shader, which is borrowed, and leave vertex buffers on the GPU. */
function destroyParticles(container: ParticleContainer): void {
  const buffers = Object.values(container._gpuData).flatMap(data => data?.geometry.buffers ?? [])
  container.shader = undefined!
  container.destroy()
  for (const buffer of buffers) buffer.destroy()
}

/** Destroys a container, and nothing that it was only given. */
export function destroyContainer(container: Container): void {
  if (container instanceof pixi.ParticleContainer) return destroyParticles(container)
  // Older Pixi leaves these listeners on a shared context or style, which then keeps the destroyed object alive.
  if (container instanceof pixi.Graphics) {
    container.context.off('update', container['onViewUpdate'], container).off('unload', container.unload, container)
  } else if (container instanceof pixi.Text || container instanceof pixi.BitmapText) {
    container.style.off('update', container.onViewUpdate, container)
  }
  container.destroy()
}

/** Clears a graphics object and has `draw` fill it. If that throws, the old drawing is put back. */
export function replaceDrawing(graphics: Graphics, draw: (graphics: Graphics) => void): void {
  const before = [...graphics.context.instructions]
  try {
    draw(graphics.clear())
  } catch (error) {
    graphics.clear().context.instructions = before
    throw error
  } finally {
    // Pixi 8.16 announces only the first change after a draw, so the bounds of a second would be stale.
    graphics.context.emit('update', graphics.context)
  }
}

/** Has each text in a tree drawn to pixels again. Pixi does that once, at the resolution of the time. */
export function redrawText(container: Container): void {
  if (container.renderPipeId === 'text') (container as Text).unload()
  container.children.forEach(redrawText)
}
