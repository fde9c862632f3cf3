import type { WebGLRenderer, WebGLRenderTarget } from 'three'
import { webglRequired } from '../shared/errors/webglRequired'
import { DioramaError } from '../shared/errors/DioramaError'
import { guardCallsOutsideDraws, isDestroyed } from '../pixi/internals/sharedContext'
import { loadPixi } from '../pixi/canvas/loadPixi'
import { PixiDevice } from '../pixi/canvas/PixiDevice'
import { DisposableScope } from '../shared/resources/DisposableScope'
import type { Stage } from '../three/canvas/Stage'
import type { Surface } from '../three/canvas/Surface'
import { ThreeGuest } from './ThreeGuest'
import { GLStateGuard } from './GLStateGuard'

const byHost = new WeakMap<WebGLRenderer, PixiGuest>()
const bySurface = new WeakMap<Surface, PixiGuest>()

/**
 * A Pixi renderer in a three renderer's context. It has a stand-in canvas, so it neither resizes nor styles the real
 * one.
 */
export class PixiGuest extends PixiDevice {
  private readonly turn: GLStateGuard = new GLStateGuard(
    () => this.takeOver(),
    () => this.handBack(),
  )
  private hostTarget: WebGLRenderTarget | null = null
  private isReady: boolean = false

  constructor(readonly host: WebGLRenderer) {
    super(host.getContext() as WebGL2RenderingContext, document.createElement('canvas'), { antialias: true })
    const { renderer, turn } = this
    byHost.set(host, this)
    guardCallsOutsideDraws(renderer, (object, methods) => turn.guard(object, methods))
    void this.ready.then(
      () => {
        this.isReady = !isDestroyed(renderer)
        turn.guard(renderer, ['render', 'clear'])
      },
      () => {},
    )
  }

  override enter(): void {
    this.turn.enter()
  }
  override leave(): void {
    this.turn.leave()
  }

  override dispose(): void {
    byHost.delete(this.host)
    this.isReady = false
    super.dispose()
  }

  private takeOver(): void {
    this.hostTarget = this.host.getRenderTarget() as WebGLRenderTarget | null
    this.host.resetState()
    if (this.isReady) this.renderer.resetState()
  }

  private handBack(): void {
    // This unbinds Pixi's vertex array, which three would otherwise write its next index buffer into.
    if (this.isReady) this.renderer.resetState()
    this.host.resetState()
    this.host.setRenderTarget(this.hostTarget)
    this.hostTarget = null
  }
}

const nextChange = (stage: Stage): Promise<void> =>
  new Promise(resolve => {
    const off = stage.events.on('change', () => {
      off()
      resolve()
    })
  })

/**
 * The Pixi renderer for a stage's surface, which keeps it for as long as it lasts. There is none if the surface went
 * meanwhile.
 */
export async function pixiGuestOf(stage: Stage, name: string): Promise<PixiGuest | undefined> {
  const { surface } = stage
  if (!surface) return undefined
  const host = surface.renderer
  if (!('isWebGLRenderer' in host)) throw webglRequired(`<${name}>`)
  if (ThreeGuest.isGuest(host))
    throw new DioramaError(
      'invalid-parent',
      `<${name}> cannot be inside a <CompositeSprite>. Put the 2D content beside the sprite.`,
    )
  await loadPixi()
  while (stage.surface === surface && host.getContext().isContextLost()) await nextChange(stage)
  if (stage.surface !== surface) return undefined

  if (!bySurface.has(surface)) {
    const disposables = new DisposableScope()
    bySurface.set(surface, disposables.own(byHost.get(host) ?? new PixiGuest(host)))
    disposables.defer(stage.events.on('change', () => stage.surface === surface || disposables.dispose()))
  }
  const guest = bySurface.get(surface)!
  await guest.ready
  return stage.surface === surface ? guest : undefined
}
