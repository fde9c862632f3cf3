import type { Container, RenderGroup } from 'pixi.js'

// Pixi records a render group's draw calls once, and notes in the group what has changed since.

function hasGroupChanged(group: RenderGroup): boolean {
  // What is inside a cached texture is not drawn again, so its notes are never cleared.
  if (group.isCachedAsTexture) return group.textureNeedsUpdate
  if (group.structureDidChange || group.childrenRenderablesToUpdate.index) return true
  for (const depth in group.childrenToUpdate) if (group.childrenToUpdate[depth]!.index) return true
  return group.renderGroupChildren.some(hasGroupChanged)
}

/** Whether a render group differs from when Pixi last drew it. Uniforms and texture contents are not seen. */
export function hasChanges({ renderGroup }: Container): boolean {
  return !!renderGroup && hasGroupChanged(renderGroup)
}

/**
 * Visits the containers of a render group that may have moved or been redrawn since Pixi last drew it. An inner group
 * counts as one container. Some may come twice.
 */
export function forEachChange({ renderGroup }: Container, visit: (container: Container) => void): void {
  const { childrenToUpdate, childrenRenderablesToUpdate: views, renderGroupChildren: innerGroups } = renderGroup
  for (const depth in childrenToUpdate) {
    const { list, index } = childrenToUpdate[depth]!
    for (let i = 0; i < index; i++) visit(list[i]!)
  }
  for (let i = 0; i < views.index; i++) visit(views.list[i]!)
  // What an `onRender` callback changes during a draw is not noted for the next.
  containersWithOnRender(renderGroup).forEach(visit)
  for (let i = 0; i < innerGroups.length; i++) if (hasGroupChanged(innerGroups[i]!)) visit(innerGroups[i]!.root)
}

const containersWithOnRender = (group: RenderGroup): Container[] => group['_onRenderContainers']

/** Whether something in a render group has an `onRender` callback, which may change anything during a draw. */
export const hasOnRender = ({ renderGroup }: Container): boolean => containersWithOnRender(renderGroup).length > 0

/** Whether Pixi will record a render group's draw calls anew, as it does when children come, go, show or hide. */
export const isStructureChanged = ({ renderGroup }: Container): boolean => renderGroup.structureDidChange

/** Has Pixi record anew the draw calls of the render group that a container's children are in. */
export function markStructureChanged(container: Container): void {
  const group = container.renderGroup ?? container.parentRenderGroup
  if (group) group.structureDidChange = true
}

/** Has Pixi record a whole tree anew. Another renderer's draw calls throw, and cached textures die with a context. */
export function rebuildGroups({ renderGroup, children }: Container): void {
  if (!renderGroup) return children.forEach(rebuildGroups)
  renderGroup.structureDidChange = true
  renderGroup.textureNeedsUpdate = true
  for (const group of renderGroup.renderGroupChildren) rebuildGroups(group.root)
}

/** Whether a render group is drawn into a cached texture, its own or an ancestor's, as of the present draw. */
export function isInCachedTexture({ renderGroup }: Container): boolean {
  return renderGroup.isCachedAsTexture || !!renderGroup._parentCacheAsTextureRenderGroup
}
