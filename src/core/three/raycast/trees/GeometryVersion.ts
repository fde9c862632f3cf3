import type { BufferAttribute, InterleavedBufferAttribute } from 'three'

/** The values that a tree was made from. Noting them again finds a change without allocating. */
export class GeometryVersion {
  private readonly values: unknown[] = []
  private cursor = 0
  private changed = false

  note(value: unknown): void {
    if (!Object.is(this.values[this.cursor], value)) {
      this.values[this.cursor] = value
      this.changed = true
    }
    this.cursor++
  }

  noteAttribute(attribute: BufferAttribute | InterleavedBufferAttribute | null | undefined): void {
    this.note(attribute)
    if (!attribute) return
    this.note('data' in attribute ? attribute.data.version : attribute.version)
    this.note(attribute.array)
    this.note(attribute.count)
    this.note(attribute.normalized)
  }

  /** Ends a round of notes, and tells whether it differed from the round before. */
  close(): boolean {
    const { changed } = this
    this.cursor = 0
    this.changed = false
    return changed
  }
}
