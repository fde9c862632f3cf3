import type { Container } from 'pixi.js'
import type { Binding } from '../../shared/props/Binding'
import type { Bindings } from '../../shared/props/Bindings'
import { markReordered } from '../internals/containers'
import { pixi } from '../canvas/loadPixi'
import type { PixiNode } from './PixiNode'

const byRank = (a: PixiNode, b: PixiNode): number => a.rank - b.rank || 0

/** The filter children of a container, which together make its `filters`. */
const filterLists = new WeakMap<Bindings, { nodes: PixiNode[]; binding?: Binding }>()

function setFilters(bindings: Bindings, nodes: PixiNode[]): void {
  const { binding } = filterLists.get(bindings) ?? {}
  if (binding) bindings.remove(binding)
  filterLists.set(bindings, {
    nodes,
    binding: nodes.length
      ? bindings.attach(
          'filters',
          nodes.map(node => node.object),
        )
      : undefined,
  })
}

/** Makes a node's object one of its parent's filters, until the returned function is called. */
export function addFilter(container: Container, bindings: Bindings, node: PixiNode): () => void {
  setFilters(bindings, [...(filterLists.get(bindings)?.nodes ?? []), node])
  return () => {
    // A container's owner may destroy it before its children unmount, and then it takes no filters.
    const remaining = container.destroyed ? [] : filterLists.get(bindings)!.nodes.filter(other => other !== node)
    setFilters(bindings, remaining)
  }
}

/**
 * Puts a container's declared children and filters in the order of their ranks. Children added by hand keep their
 * places.
 */
export function arrangeChildren({ container, bindings }: PixiNode, nodes: Set<PixiNode>): void {
  if (!(container instanceof pixi.Container)) return
  const filters = filterLists.get(bindings!)?.nodes
  if (filters?.some((node, i) => i > 0 && node.rank < filters[i - 1]!.rank))
    setFilters(bindings!, filters.toSorted(byRank))

  const { children } = container
  const wanted = [...nodes]
    .filter(node => node.container?.parent === container)
    .sort(byRank)
    .map(node => node.container)
  const declared = wanted.length === children.length ? undefined : new Set<Container>(wanted)
  let hasMoved = false
  for (let i = 0, next = 0; i < children.length; i++) {
    if (declared && !declared.has(children[i]!)) continue
    hasMoved ||= children[i] !== wanted[next]
    children[i] = wanted[next++]!
  }
  if (hasMoved) markReordered(container)
}
