import type { CLEAR_OR_BOOL, ColorSource, Container, RenderOptions, RenderTexture } from 'pixi.js'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import { Emitter } from '../../shared/events/Emitter'
import type { FrameLoop } from '../../shared/loop/FrameLoop'
import type { FrameTarget } from '../../shared/loop/FrameTarget'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import type { StageEvents } from '../../shared/canvas/StageEvents'
import { hasChanges, rebuildGroups } from '../internals/renderGroups'
import { pixi } from './loadPixi'
import { DrawOrder } from '../objects/DrawOrder'
import { SpritePlayer } from '../objects/SpritePlayer'
import { PointerRouter } from '../events/PointerRouter'
import type { PixiDevice } from './PixiDevice'

interface PixiStageEvents extends StageEvents {
  /** The last moment to move things, after all frame callbacks. */
  place: void
  /** Everything is where it will be drawn. */
  cull: void
  drawn: void
}

/**
 * One tree of Pixi objects with its size, its pointer and its renderer: that of a canvas, of a layer or of a texture.
 */
export class PixiStage {
  readonly events: Emitter<PixiStageEvents> = new Emitter()
  readonly order: DrawOrder = new DrawOrder(this)
  readonly player: SpritePlayer
  readonly pointer: PointerRouter = new PointerRouter(this)
  /** The canvas that shows it. */
  target: FrameTarget | undefined
  canvas: HTMLCanvasElement | undefined
  device: PixiDevice | undefined
  /** Holds the scene, so that a hidden scene is still a cleared canvas. It exists while the device does. */
  root: Container | undefined
  size: CanvasSize = { width: 0, height: 0, dpr: 1 }
  /** Whether it was invalidated since it was last drawn. */
  isStale: boolean = true
  private isContextLost: boolean = false
  private isPreparing: boolean = false
  private lastFailure: string | undefined
  private readonly deviceListeners: DisposableScope = new DisposableScope()
  private readonly options = {} as Partial<RenderOptions>

  constructor(private readonly loop: FrameLoop) {
    this.player = new SpritePlayer(this, loop)
  }

  get scene(): Container | undefined {
    return this.root?.children[0]
  }
  get canDraw(): boolean {
    return !!this.device && !this.isContextLost
  }
  get needsDraw(): boolean {
    return this.isStale || this.hasChanges
  }
  private get hasChanges(): boolean {
    return !!this.root && hasChanges(this.root)
  }

  readonly invalidate = (): void => {
    const { target } = this
    this.isStale = true
    if (!target || target.isDirty || this.isPreparing) return
    target.isDirty = true
    this.loop.sync()
  }

  /** Redraws if something was changed by hand, as in a listener. */
  notice(): void {
    this.player.wake()
    if (this.hasChanges) this.invalidate()
  }

  setSize(size: CanvasSize): void {
    this.size = size
    this.changed()
  }

  setDevice(device: PixiDevice | undefined, canvas: HTMLCanvasElement | undefined): void {
    this.deviceListeners.dispose()
    this.device = device
    this.canvas = canvas
    if (device) {
      this.isContextLost = device.gl.isContextLost()
      rebuildGroups((this.root ??= new pixi.Container({ isRenderGroup: true })))
      this.onContext(device, 'webglcontextlost', true)
      this.onContext(device, 'webglcontextrestored', false)
    }
    this.changed()
  }

  /** Brings order, anchors and culling up to date. What that changes is part of the draw that follows. */
  prepare(): void {
    this.isPreparing = true
    try {
      this.order.flush()
      this.player.wake()
      this.events.emit('place', undefined)
      this.events.emit('cull', undefined)
    } finally {
      this.isPreparing = false
    }
  }

  /** Draws into a texture, or with none onto the canvas. */
  draw(target: RenderTexture | undefined, clear: CLEAR_OR_BOOL, clearColor?: ColorSource): void {
    const { options, root, device } = this
    if (!device || !root) return
    // Pixi fills in the options that it is given.
    options.container = root
    options.target = target
    options.clear = clear
    options.clearColor = clearColor
    options.transform = undefined
    this.isStale = false
    try {
      device.renderer.render(options as RenderOptions)
      this.lastFailure = undefined
    } catch (cause) {
      rebuildGroups(root)
      const error = toDioramaError(
        cause,
        'render-failed',
        'Pixi could not draw the scene',
        'Look at the object that changed last, and for a destroyed texture that is still in use.',
      )
      if (error.message !== this.lastFailure) this.events.emit('error', error)
      this.lastFailure = error.message
    }
    this.events.emit('drawn', undefined)
    this.pointer.refresh()
  }

  /** Call after changing the scene. */
  changed(): void {
    this.invalidate()
    this.events.emit('change', undefined)
  }

  /** Leaves it as it was made, for another canvas to adopt. */
  reset(): void {
    this.root?.destroy()
    this.root = undefined
    this.setDevice(undefined, undefined)
    this.target = undefined
  }

  private onContext({ gl }: PixiDevice, type: string, isLost: boolean): void {
    const listener = (): void => {
      this.isContextLost = isLost
      rebuildGroups(this.root!)
      this.changed()
      this.events.emit(isLost ? 'context-lost' : 'context-restored', undefined)
    }
    gl.canvas.addEventListener(type, listener)
    this.deviceListeners.defer(() => gl.canvas.removeEventListener(type, listener))
  }
}
