import { type BufferGeometry, Vector3 } from 'three'

const base = /* @__PURE__ */ new Vector3()
const shift = /* @__PURE__ */ new Vector3()

/** A run of triangles, and enough about their vertices to bound them in any pose. */
export class PoseNode {
  readonly children: PoseNode[] = []
  /** Boxes of six numbers: around the rest positions, then around the shifts of each morph target. */
  readonly boxes: Float64Array
  /** The bones that move any vertex. */
  readonly bones: number[] = []
  /** The range of the sums of a vertex's bone weights; NaN if a weight is negative, which no box can follow. */
  minWeight = Infinity
  maxWeight = -Infinity

  constructor(
    readonly start: number,
    readonly end: number,
    targetCount: number,
  ) {
    this.boxes = new Float64Array(6 + targetCount * 6).map((_, i) => (i % 6 < 3 ? Infinity : -Infinity))
  }

  addVertex({ attributes, morphAttributes, morphTargetsRelative }: BufferGeometry, vertex: number): void {
    this.expand(0, base.fromBufferAttribute(attributes.position!, vertex))
    for (let at = 6; at < this.boxes.length; at += 6) {
      shift.fromBufferAttribute(morphAttributes.position![at / 6 - 1]!, vertex)
      this.expand(at, morphTargetsRelative ? shift : shift.sub(base))
    }
    const { skinIndex, skinWeight } = attributes
    if (!skinIndex || !skinWeight) return
    let sum = 0
    for (let i = 0; i < 4; i++) {
      const weight = skinWeight.getComponent(vertex, i)
      sum += weight < 0 ? NaN : weight
      if (weight !== 0) this.addBone(skinIndex.getComponent(vertex, i))
    }
    this.addWeights(sum, sum)
  }

  addChild(child: PoseNode): void {
    this.children.push(child)
    for (let at = 0; at < this.boxes.length; at += 6) {
      this.expand(at, base.fromArray(child.boxes, at))
      this.expand(at, base.fromArray(child.boxes, at + 3))
    }
    for (const bone of child.bones) this.addBone(bone)
    this.addWeights(child.minWeight, child.maxWeight)
  }

  private addBone(bone: number): void {
    if (!this.bones.includes(bone)) this.bones.push(bone)
  }

  private addWeights(min: number, max: number): void {
    this.minWeight = Math.min(this.minWeight, min)
    this.maxWeight = Math.max(this.maxWeight, max)
  }

  private expand(at: number, point: Vector3): void {
    const { boxes } = this
    for (let axis = 0; axis < 3; axis++) {
      const value = point.getComponent(axis)
      boxes[at + axis] = Math.min(boxes[at + axis]!, value)
      boxes[at + axis + 3] = Math.max(boxes[at + axis + 3]!, value)
    }
  }
}
