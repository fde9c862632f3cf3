import { FrameClock } from './FrameClock'

/** When a canvas draws: after a change or a frame callback, on every frame, or only on `render()`. */
export type RenderMode = 'auto' | 'always' | 'manual'

/** The engine's side of a draw, in the order of the calls. */
export interface Painter {
  /** Readies the surface. Returns false if there is nothing to draw on. */
  begin: () => boolean
  /** Draws the scene, unless `render` tasks replace it. */
  paint: (isReplaced: boolean) => void
  /** Presents the picture. */
  end: () => void
}

/** A canvas of either engine, as the loop sees it. Call the loop's `sync` after changing a field. */
export class FrameTarget {
  readonly clock: FrameClock = new FrameClock()
  mode: RenderMode = 'auto'
  isPaused: boolean = false
  /** On screen, of some size, and with a working context. */
  isLive: boolean = false
  /** Draws on every frame, whatever the mode and the cap: a headset needs that. */
  isForced: boolean = false
  isDirty: boolean = true
  isDrawing: boolean = false
  /** The canvas that shows this one's picture. This one is drawn before it, and rests when it does. */
  parent: FrameTarget | undefined

  constructor(readonly painter: Painter) {}

  /** Whether time passes here. */
  get isRunning(): boolean {
    return this.isLive && !this.isPaused && (this.parent?.isRunning ?? true)
  }

  get wantsFrame(): boolean {
    if (this.isForced) return this.isLive
    return (
      this.isLive &&
      this.parent?.isLive !== false &&
      this.mode !== 'manual' &&
      (this.isDirty || (this.mode === 'always' && this.isRunning))
    )
  }
}
