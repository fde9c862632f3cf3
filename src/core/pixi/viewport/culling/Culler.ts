import type { Container } from 'pixi.js'
import { finishCulling, skipCulledChildren } from '../../internals/culling'
import { forEachChange, isStructureChanged } from '../../internals/renderGroups'
import { setBox } from './boxes'
import { CullList, cullLists } from './CullList'

/** Of the view's size, on each side. Until the view has used it up, a pan changes one matrix and nothing else. */
const MARGIN = 0.125

/**
 * Hides what is outside a view, at a cost that follows what is in view and what has changed, not the size of the world.
 */
export class Culler {
  private readonly list: CullList
  private readonly region: Float64Array = new Float64Array(4)
  private hasChanges: boolean = false

  /** `group` is a render group of the library's own, whose coordinates are the world's. `content` is its one child. */
  constructor(
    private readonly group: Container,
    private readonly content: Container,
  ) {
    this.list = new CullList(content)
    skipCulledChildren(content, cullLists)
  }

  /** Call before each draw, with the part of the world that is in view. */
  update({ x, y, width, height }: { x: number; y: number; width: number; height: number }): void {
    const { region, group } = this
    const isInside = x >= region[0]! && y >= region[1]! && x + width <= region[2]! && y + height <= region[3]!
    this.hasChanges = !isInside || region[2]! - region[0]! > width * (1 + 6 * MARGIN)
    if (this.hasChanges)
      setBox(region, 0, x - width * MARGIN, y - height * MARGIN, x + width * (1 + MARGIN), y + height * (1 + MARGIN))
    forEachChange(group, this.touch)
    const isRestructured = isStructureChanged(group)
    if (this.hasChanges || isRestructured) this.list.update(region, isRestructured)
    finishCulling(group)
  }

  dispose(): void {
    this.list.dispose()
  }

  private readonly touch = (changed: Container): void => {
    this.hasChanges = true
    for (let child = changed; child.parent && child !== this.content; child = child.parent)
      cullLists.get(child.parent)?.touch(child)
  }
}
