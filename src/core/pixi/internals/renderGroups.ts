import type { Container, RenderGroup } from 'pixi.js'

/** Visits the containers that Pixi has noted as moved or redrawn since it last drew a group. Some may come twice. */
export function forEachChange({ childrenToUpdate, childrenRenderablesToUpdate }: RenderGroup, visit: (container: Container) => void): void {
  for (const depth in childrenToUpdate) {
    const { list, index } = childrenToUpdate[depth]!
    for (let i = 0; i < index; i++) visit(list[i]!)
  }
  for (let i = 0; i < childrenRenderablesToUpdate.index; i++) visit(childrenRenderablesToUpdate.list[i]!)
}

/** Whether anything in a group differs from when Pixi last drew it. Uniforms and texture contents are not seen. */
export function hasChanges(group: RenderGroup): boolean {
  // What is inside a cached texture is not drawn again, so its notes are never cleared.
  if (group.isCachedAsTexture) return group.textureNeedsUpdate
  if (group.structureDidChange || group.childrenRenderablesToUpdate.index) return true
  for (const depth in group.childrenToUpdate) if (group.childrenToUpdate[depth]!.index) return true
  return group.renderGroupChildren.some(hasChanges)
}
