import type { Container, InstructionSet, Renderer, RenderGroup, RenderLayer } from 'pixi.js'
import { forEachChange, hasChanges } from '../internals/renderGroups'
import { pixi } from '../loadPixi'
import { setBox } from './boxes'
import { CullList, cullLists } from './CullList'

/** Of the view's size, on each side. Until the view has used it up, a pan changes one matrix and nothing else. */
const MARGIN = 0.125

/** Whether Pixi would do nothing for this container but go through its children. */
function isPlain(container: Container): boolean {
  const { collectRenderables, collectRenderablesSimple } = pixi.Container.prototype
  return container.isSimple && container.includeInBuild && !container.parentRenderLayer && container.globalDisplayStatus === 7
    && container.collectRenderables === collectRenderables && container.collectRenderablesSimple === collectRenderablesSimple
}

/** Records the draw calls of a container's children as Pixi does, without a visit to each of the culled. */
function collectShown(container: Container, instructions: InstructionSet, renderer: Renderer, layer: RenderLayer): void {
  const list = cullLists.get(container)
  if (container.sortableChildren) container.sortChildren()
  if (!list?.isUsable) return pixi.Container.prototype.collectRenderablesSimple.call(container, instructions, renderer, layer)
  for (let i = list.boxes.nextShown(0); i >= 0; i = list.boxes.nextShown(i + 1)) {
    const child = list.members[i]!
    if (child.children.length && cullLists.has(child) && isPlain(child)) collectShown(child, instructions, renderer, layer)
    else child.collectRenderables(instructions, renderer, layer)
  }
}

function hasHiddenChange({ childrenRenderablesToUpdate: { list, index } }: RenderGroup): boolean {
  for (let i = 0; i < index; i++) if (list[i]!.globalDisplayStatus < 7) return true
  return false
}

/** Hides what is outside a view, at a cost that follows what is in view and what has changed, not the size of the world. */
export class Culler {
  private readonly list: CullList
  private readonly region: Float64Array = new Float64Array(4)
  private hasChanges: boolean = false

  /** `group` is a render group of the library's own, whose coordinates are the world's. `content` is its one child. */
  constructor(private readonly group: Container, private readonly content: Container) {
    this.list = new CullList(content)
    content.collectRenderablesSimple = (instructions, renderer, layer) => collectShown(content, instructions, renderer, layer)
  }

  /** Call before each draw, with the part of the world that is in view. */
  update({ x, y, width, height }: { x: number, y: number, width: number, height: number }): void {
    const { region } = this
    const renderGroup = this.group.renderGroup!
    const isInside = x >= region[0]! && y >= region[1]! && x + width <= region[2]! && y + height <= region[3]!
    this.hasChanges = !isInside || region[2]! - region[0]! > width * (1 + 6 * MARGIN)
    if (this.hasChanges) setBox(region, 0, x - width * MARGIN, y - height * MARGIN, x + width * (1 + MARGIN), y + height * (1 + MARGIN))
    forEachChange(renderGroup, this.touch)
    // What these callbacks change during a draw is not noted for the next.
    const callers = renderGroup['_onRenderContainers'] as Container[]
    callers.forEach(this.touch)
    for (const inner of renderGroup.renderGroupChildren) if (hasChanges(inner)) this.touch(inner.root)
    if (this.hasChanges || renderGroup.structureDidChange) this.list.update(region, renderGroup.structureDidChange)
    // Pixi patches a changed view into its last batch, and throws at one that has never been in any.
    if (callers.length || hasHiddenChange(renderGroup)) renderGroup.structureDidChange = true
  }

  dispose(): void {
    this.list.dispose()
  }

  private readonly touch = (changed: Container): void => {
    this.hasChanges = true
    for (let child = changed; child.parent && child !== this.content; child = child.parent) cullLists.get(child.parent)?.touch(child)
  }
}
