import type { WebGLRenderer, WebGLRenderTarget } from 'three'
import type { PixiDevice } from '../pixi/canvas/PixiDevice'
import { forwardContextEvents } from '../shared/canvas/forwardContextEvents'
import { createRenderer } from '../three/internals/createRenderer'
import { GLStateGuard } from './GLStateGuard'

const USES_GL = [
  'render',
  'clear',
  'compile',
  'initTexture',
  'initRenderTarget',
  'copyTextureToTexture',
  'readRenderTargetPixels',
  'setClearColor',
  'setViewport',
  'setScissor',
  'setScissorTest',
]

const byHost = new WeakMap<PixiDevice, ThreeGuest>()
const renderers = new WeakSet<WebGLRenderer>()

/**
 * A three renderer in a Pixi renderer's context. To it, "the screen" is a render target, so post-processing works
 * unchanged.
 */
export class ThreeGuest {
  readonly turn: GLStateGuard = new GLStateGuard(
    () => this.takeOver(),
    () => this.handBack(),
  )
  readonly renderer: WebGLRenderer
  private screen: WebGLRenderTarget | null = null
  private target: WebGLRenderTarget | null = null
  private face: number | undefined
  private level: number | undefined
  private bind: WebGLRenderer['setRenderTarget'] | undefined

  private constructor(private readonly host: PixiDevice) {
    const { turn } = this
    const canvas = document.createElement('canvas')
    turn.enter()
    try {
      this.renderer = createRenderer({ canvas, context: host.gl })
      this.bind = this.renderer.setRenderTarget.bind(this.renderer)
    } finally {
      turn.leave()
    }
    const { renderer } = this
    renderers.add(renderer)
    turn.guard(renderer, USES_GL)
    // The target is kept here, as three forgets it at the end of each turn.
    renderer.getRenderTarget = () => this.target
    renderer.setRenderTarget = (target, face, level) => {
      this.target = (target as WebGLRenderTarget | null) ?? this.screen
      this.face = face
      this.level = level
      if (turn.isTaken) this.bind!(this.target, face, level)
    }
    host.disposables.defer(forwardContextEvents(host.gl.canvas, canvas, recover => turn.run(recover)))
    host.disposables.defer(() => renderer.dispose())
  }

  /** It lives as long as its host. */
  static of(host: PixiDevice): ThreeGuest {
    if (!byHost.has(host)) byHost.set(host, new ThreeGuest(host))
    return byHost.get(host)!
  }

  static isGuest(renderer: WebGLRenderer): boolean {
    return renderers.has(renderer)
  }

  setScreen(screen: WebGLRenderTarget | null): void {
    this.screen = screen
    this.renderer.setRenderTarget(null)
  }

  private takeOver(): void {
    this.host.enter()
    // Pixi's vertex array must not be bound when three uploads an index buffer.
    this.host.renderer.resetState()
    if (!this.bind) return
    this.renderer.resetState()
    this.bind(this.target, this.face, this.level)
  }

  private handBack(): void {
    if (this.bind) this.renderer.resetState()
    this.host.renderer.resetState()
    this.host.leave()
  }
}
