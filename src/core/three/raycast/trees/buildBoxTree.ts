import { Box3 } from 'three'
import { BoxChunk } from './BoxChunk'
import { BoxList } from './BoxList'
import { BoxTree } from './BoxTree'
import type { Steps } from './TimeSlicedJob'

/** three-mesh-bvh cannot pause, so it is given no more than it builds in a few milliseconds. */
const CHUNK_SIZE = 4096

/** A tree over `count` items, each of which `measure` puts a box around. */
export function* buildBoxTree(count: number, measure: (item: number, box: Box3) => void): Steps<BoxTree> {
  const list = new BoxList(count)
  const box = new Box3()
  const measureFrom = (start: number): void => {
    for (let item = start, end = Math.min(count, start + CHUNK_SIZE); item < end; item++) {
      measure(item, box)
      list.add(item, box)
    }
  }
  for (let start = 0; start < count; start += CHUNK_SIZE) yield measureFrom(start)

  const chunks: BoxChunk[] = []
  const ranges: [start: number, end: number][] = list.size ? [[0, list.size]] : []
  for (let range = ranges.pop(); range; range = ranges.pop()) {
    const [start, end] = range
    if (end - start > CHUNK_SIZE) {
      const middle = yield* list.split(start, end)
      ranges.push([start, middle], [middle, end])
    } else {
      chunks.push(new BoxChunk(list.items.subarray(start, end), list.boxes.subarray(start * 6, end * 6)))
      yield
    }
  }
  return new BoxTree(chunks)
}
