import type { BufferGeometry } from 'three'
import type { Steps } from '../trees/TimeSlicedJob'
import { PoseNode } from './PoseNode'
import { PoseTree } from './PoseTree'

const LEAF_SIZE = 32
const BRANCHES = 4

function* buildPatch(geometry: BufferGeometry, start: number, end: number): Steps<PoseNode> {
  const patch = new PoseNode(start, end, geometry.morphAttributes.position?.length ?? 0)
  if (end - start > LEAF_SIZE) {
    const size = Math.max(LEAF_SIZE, Math.ceil((end - start) / BRANCHES))
    for (let from = start; from < end; from += size)
      patch.addChild(yield* buildPatch(geometry, from, Math.min(end, from + size)))
  } else {
    for (let element = start * 3; element < end * 3; element++)
      patch.addVertex(geometry, geometry.index?.getX(element) ?? element)
    yield
  }
  return patch
}

/** Groups triangles in the order of the buffer, in which neighbours mostly lie close and share their bones. */
export function* buildPoseTree(geometry: BufferGeometry): Steps<PoseTree> {
  const { count } = geometry.index ?? geometry.attributes.position!
  return new PoseTree(yield* buildPatch(geometry, 0, Math.floor(count / 3)))
}
