import type { Container } from 'pixi.js'

/** Has Pixi record a tree's draw calls anew. Those of another renderer throw, and cached textures die with their context. */
export function rebuildGroups({ renderGroup, children }: Container): void {
  if (!renderGroup) return children.forEach(rebuildGroups)
  renderGroup.structureDidChange = renderGroup.textureNeedsUpdate = true
  for (const group of renderGroup.renderGroupChildren) rebuildGroups(group.root)
}
