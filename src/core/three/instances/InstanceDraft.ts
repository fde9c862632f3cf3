import { Matrix4, type Quaternion, type Vector3 } from 'three'

const matrix = /* @__PURE__ */ new Matrix4()

/** Copies while they are being written. They reach the mesh only if all of them are sound. */
export class InstanceDraft {
  count: number = 0
  hasColors: boolean = false
  matrices: Float32Array = new Float32Array()
  colors: Float32Array = new Float32Array()

  begin(count: number): void {
    this.count = count
    this.hasColors = false
    const room = this.matrices.length / 16
    if (room && count <= room && (count * 4 > room || room <= 64)) return
    // A list that has grown is likely to grow again.
    const capacity = Math.max(room ? Math.ceil(count * 1.5) : count, 1)
    this.matrices = new Float32Array(capacity * 16)
    this.colors = new Float32Array(capacity * 3)
  }

  /** Makes every copy white, before some are given colours. */
  beginColors(): void {
    this.hasColors = true
    this.colors.fill(1, 0, this.count * 3)
  }

  place(index: number, position: Vector3, rotation: Quaternion | undefined, scale: Vector3): void {
    if (rotation) return void matrix.compose(position, rotation, scale).toArray(this.matrices, index * 16)
    const to = this.matrices
    const at = index * 16
    to[at] = scale.x
    to[at + 5] = scale.y
    to[at + 10] = scale.z
    to[at + 12] = position.x
    to[at + 13] = position.y
    to[at + 14] = position.z
    to[at + 15] = 1
    to[at + 1] =
      to[at + 2] =
      to[at + 3] =
      to[at + 4] =
      to[at + 6] =
      to[at + 7] =
      to[at + 8] =
      to[at + 9] =
      to[at + 11] =
        0
  }
}
