import type { Container } from 'pixi.js'
import { viewKind } from '../../internals/containers'
import { setCulled, type ShownChildren } from '../../internals/culling'
import { pixi } from '../../canvas/loadPixi'
import { measureBox, overlaps, setEverywhere, transformBox } from './boxes'
import { RunBoxes } from './RunBoxes'

/** Children from which a container is culled child by child, and not as a whole. */
const MANY = 32

/** The list of each container whose children are culled. */
export const cullLists: WeakMap<Container, CullList> = new WeakMap()

function isOpen(container: Container): boolean {
  // A render group notes its changes apart, and may be cached whole.
  if (viewKind(container) || container.isRenderGroup || container.cullArea || !container.cullableChildren) return false
  return container.children.length >= MANY || container.children.some(isOpen)
}

/** Culls one container's children by their boxes, which it measures only when they change. */
export class CullList implements ShownChildren {
  /** The children, as they were last seen. */
  private readonly members: Container[] = []
  private readonly boxes: RunBoxes = new RunBoxes()
  private readonly places: Map<Container, number> = new Map()
  /** The lists of children that are large themselves. */
  private readonly inner: CullList[] = []
  private readonly stale: Set<Container> = new Set()
  /** What is kept, in the container's own coordinates. */
  private readonly region: Float64Array = new Float64Array(4)
  private readonly toLocal = new pixi.Matrix()
  private isNew: boolean = true

  constructor(private readonly container: Container) {
    cullLists.set(container, this)
  }

  /** Whether the shown children are still where they were. It looks at no others, so that its cost follows the view. */
  get isUsable(): boolean {
    const {
      members,
      boxes,
      container: { children },
    } = this
    for (let i = boxes.nextShown(0); i >= 0; i = boxes.nextShown(i + 1)) if (members[i] !== children[i]) return false
    return members.length === children.length
  }

  private get isCurrent(): boolean {
    const {
      members,
      container: { children },
    } = this
    if (members.length !== children.length) return false
    for (let i = 0; i < members.length; i++) if (members[i] !== children[i]) return false
    return true
  }

  nextShown(from: number): number {
    return this.boxes.nextShown(from)
  }

  /** Notes that a child, or something in it, has changed. */
  touch(child: Container): void {
    this.stale.add(child)
  }

  /** `outer` is what to keep, in the parent's coordinates. */
  update(outer: Float64Array, isRestructured: boolean): void {
    const { container, region, stale, inner, boxes } = this
    const left = region[0],
      top = region[1],
      right = region[2],
      bottom = region[3]
    container.updateLocalTransform()
    transformBox(
      region,
      0,
      outer[0]!,
      outer[1]!,
      outer[2]!,
      outer[3]!,
      this.toLocal.copyFrom(container.localTransform).invert(),
    )
    const hasMoved = left !== region[0] || top !== region[1] || right !== region[2] || bottom !== region[3]
    if (isRestructured || this.isNew) this.sync()
    stale.forEach(this.measureChild)
    if (hasMoved) boxes.forEachNear(region, this.test)
    for (let i = 0; i < inner.length; i++) {
      if (hasMoved || isRestructured || inner[i]!.isNew || stale.has(inner[i]!.container))
        inner[i]!.update(region, isRestructured)
    }
    if (stale.size) stale.clear()
    this.isNew = false
  }

  /** Shows everything again. */
  dispose(): void {
    if (cullLists.get(this.container) === this) cullLists.delete(this.container)
    for (const member of this.members) this.release(member)
  }

  private sync(): void {
    const {
      members,
      places,
      stale,
      container,
      container: { children },
    } = this
    if (container.sortableChildren) container.sortChildren()
    for (const list of this.inner) if (list.container.destroyed || !isOpen(list.container)) stale.add(list.container)
    if (this.isCurrent) return
    for (const member of members) if (member.parent !== container) this.release(member)
    this.boxes.resize((members.length = children.length))
    for (let i = 0; i < children.length; i++) {
      if (members[i] === children[i]) continue
      places.set((members[i] = children[i]!), i)
      stale.add(children[i]!)
    }
  }

  private release(member: Container): void {
    this.places.delete(member)
    this.close(member)
    // It may have moved into another list, which has judged it by now.
    if (!member.parent || !cullLists.get(member.parent)?.places.has(member)) setCulled(member, false)
  }

  private innerOf(child: Container): CullList | undefined {
    return this.inner.length ? this.inner.find(list => list.container === child) : undefined
  }

  private close(child: Container): void {
    const list = this.innerOf(child)
    if (!list) return
    this.inner.splice(this.inner.indexOf(list), 1)
    list.dispose()
  }

  private readonly measureChild = (child: Container): void => {
    const index = this.places.get(child)
    if (index === undefined) return
    const { boxes } = this
    if (isOpen(child)) {
      if (!this.innerOf(child)) this.inner.push(new CullList(child))
      setEverywhere(boxes.values, 4 * index)
    } else {
      this.close(child)
      measureBox(boxes.values, 4 * index, child)
    }
    const isShown = overlaps(boxes.values, 4 * index, this.region)
    boxes.set(index, isShown)
    setCulled(child, !isShown)
  }

  /**
   * A child that enters or leaves is measured again, as Pixi does not note every change of one that it is not drawing.
   */
  private readonly test = (index: number): void => {
    if (overlaps(this.boxes.values, 4 * index, this.region) !== !!this.boxes.shown[index])
      this.measureChild(this.members[index]!)
  }
}
