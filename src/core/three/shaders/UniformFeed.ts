import type { IUniform, Vector2, Vector3 } from 'three'
import type { UniformValues } from './UniformTable'

/** Feeds `time` and `resolution` to the uniforms that have them, unless the user sets them. */
export class UniformFeed {
  /** Whether the picture changes with time. */
  feedsTime: boolean = false
  private feedsResolution: boolean = false
  /** three's FXAA and SMAA shaders mean the size of one pixel by it, and start with one. */
  private isInverse: boolean | undefined

  constructor(private readonly cells: Record<string, IUniform>) {}

  /** `declares` says whether the present shader has a uniform. */
  update(given: UniformValues | undefined, declares: (name: string) => boolean): void {
    const size = this.cells.resolution?.value as Partial<Vector2> | undefined
    this.feedsTime = declares('time') && typeof this.cells.time?.value === 'number' && given?.time === undefined
    this.feedsResolution = typeof size?.x === 'number' && given?.resolution === undefined
    if (this.feedsResolution) this.isInverse ??= size!.x! > 0 && size!.x! < 1
  }

  /** Seconds, and pixels of the drawing buffer. */
  feed(time: number, width: number, height: number): void {
    if (this.feedsTime) this.cells.time!.value = time
    if (!this.feedsResolution) return
    const size = this.cells.resolution!.value as Vector3
    size.x = this.isInverse ? 1 / width : width
    size.y = this.isInverse ? 1 / height : height
    if (size.isVector3) size.z = 1
  }

  /** Leaves a uniform to whoever has just set it. */
  stop(name: string): void {
    if (name === 'time') this.feedsTime = false
    if (name === 'resolution') this.feedsResolution = false
  }
}
