import { assetError } from '../../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'
import type { GltfJson } from './GltfJson'

/** Refuses a node graph that three would wait on for ever, or overflow the stack on. Takes linear time. */
export function checkNodes(nodes: NonNullable<GltfJson['nodes']>, url: string, session: LoadSession): void {
  const parents = new Uint32Array(nodes.length)
  for (const { children = [] } of nodes) {
    for (const child of children) {
      if (!nodes[child]) throw new Error(`it refers to node ${child}, which does not exist`)
      parents[child]!++
    }
  }
  let reached = 0
  let depth = 0
  for (let level = [...nodes.keys()].filter(index => parents[index] === 0); level.length; depth++) {
    reached += level.length
    level = level.flatMap(index => nodes[index]!.children?.filter(child => --parents[child]! === 0) ?? [])
  }
  if (reached < nodes.length)
    throw assetError(
      'cyclic-nodes',
      url,
      'has a node that is its own ancestor. Correct the hierarchy, or export it again.',
    )
  session.enforce('nodeDepth', depth, url, 'nests its nodes to a depth of')
}
