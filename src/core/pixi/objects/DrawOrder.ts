import type { PixiStage } from '../canvas/PixiStage'
import type { PixiNode } from './PixiNode'

/** After this many mounts and unmounts between two draws, reading the whole order is cheaper than observing each. */
const MANY_CHANGES = 100

/**
 * Keeps a stage's objects in the order of their template. A keyed reorder calls no hook, but it moves the placeholder
 * that each component has in the DOM, so the DOM is where the order is read.
 */
export class DrawOrder {
  private readonly unsorted: Set<PixiNode> = new Set()
  private top: PixiNode | undefined
  private element: HTMLElement | undefined
  private observer: MutationObserver | undefined
  private isRanked: boolean = false
  private changes: number = 0

  constructor(private readonly stage: PixiStage) {}

  /** Follows the components under `element`, whose nodes are under `top`. Returns a function that stops. */
  follow(element: HTMLElement, top: PixiNode): () => void {
    this.element = element
    this.top = top
    this.isRanked = false
    return () => {
      this.observer?.disconnect()
      this.observer = this.element = this.top = undefined
      this.unsorted.clear()
    }
  }

  /** Has a node's children sorted before the next draw. */
  touch(parent: PixiNode): void {
    this.unsorted.add(parent)
  }

  /** Call when a node comes or goes. */
  countChange(): void {
    if (++this.changes === MANY_CHANGES) this.forget()
  }

  /** Call before a draw. */
  flush(): void {
    const { element, top, unsorted } = this
    this.changes = 0
    if (!element || !top) return
    if (this.observer?.takeRecords().some(addsComponent) || !this.isRanked) this.rank(element, top)
    if (!unsorted.size) return
    for (const node of unsorted) node.arrange()
    unsorted.clear()
  }

  private rank(element: HTMLElement, top: PixiNode): void {
    const ranks = new Map<unknown, number>()
    const walker = document.createTreeWalker(element)
    while (walker.nextNode()) ranks.set(walker.currentNode, ranks.size)
    top.rankChildren(ranks)
    this.isRanked = true
    this.observer ??= new MutationObserver(this.onMutation)
    this.observer.observe(element, { childList: true, subtree: true })
  }

  private readonly onMutation = (records: MutationRecord[]): void => {
    if (!records.some(addsComponent)) return
    this.forget()
    this.stage.invalidate()
  }

  /** Until the next draw there is nothing more to learn. */
  private forget(): void {
    this.observer?.disconnect()
    this.isRanked = false
  }
}

/** Components leave comments, empty texts and elements. A text with content is just a label that changed. */
function addsComponent({ addedNodes }: MutationRecord): boolean {
  for (let i = 0; i < addedNodes.length; i++)
    if (addedNodes[i]!.nodeType !== Node.TEXT_NODE || !addedNodes[i]!.nodeValue) return true
  return false
}
