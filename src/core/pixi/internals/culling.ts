import type { Container } from 'pixi.js'

/**
 * Pixi notes a change to a view only while `didViewUpdate` is false, and clears that only by drawing it. So it is
 * cleared while a view is culled, for its growth to be noticed, and set when it returns, for Pixi to catch up.
 */
function markViews(container: Container, isChanged: boolean): void {
  if (container.renderGroup) return
  if (container.renderPipeId) container.didViewUpdate = isChanged
  for (let i = 0; i < container.children.length; i++) markViews(container.children[i]!, isChanged)
}

/** Hides a container from the renderer, or shows it again. */
export function setCulled(container: Container, isCulled: boolean): void {
  if (container.destroyed || !(isCulled || container.culled)) return
  container.culled = isCulled
  markViews(container, !isCulled)
}
