import type { Camera, Scene } from 'three'
import { ShaderPass } from 'three/addons/postprocessing/ShaderPass.js'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { DEFAULT_VERTEX } from '../shaders/defaultShaders'
import { ScreenShader } from '../shaders/ScreenShader'
import { UniformFeed } from '../shaders/UniformFeed'
import { UniformTable } from '../shaders/UniformTable'
import { isGlitchPass, replaceInPass } from '../internals/passes'
import { passUniforms } from './passUniforms'
import { COPY_FRAGMENT } from './copyFragment'
import type { EffectFrame, FollowingPass } from './EffectFrame'
import type { PassOptions } from './PassEntry'

/** One step of a composer: a pass, kept equal to its options. */
export class Effect {
  readonly pass: FollowingPass
  options: PassOptions = {}
  /** Seconds for which it has been animated. */
  time: number = 0
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly shader: ScreenShader | undefined
  private readonly table: UniformTable
  private readonly feed: UniformFeed
  private width: number = 0
  private height: number = 0
  private scene: Scene | undefined
  private camera: Camera | undefined

  /** Without a pass it makes one, for the shader that `update` brings. */
  constructor(pass?: FollowingPass) {
    if (pass) {
      this.disposables.retain((this.pass = pass))
      this.table = this.disposables.own(new UniformTable(passUniforms(pass)))
      this.feed = new UniformFeed(this.table.cells)
    } else {
      this.shader = this.disposables.own(
        new ScreenShader({ vertexShader: DEFAULT_VERTEX, fragmentShader: COPY_FRAGMENT }),
      )
      this.pass = this.disposables.own(new ShaderPass(this.shader.material))
      this.table = this.shader.table
      this.feed = this.shader.feed
    }
  }

  /** Whether it draws the same to the screen as to a buffer. Some of three's passes convert colours on the way out. */
  get canEndChain(): boolean {
    return !!this.shader
  }

  get isAnimated(): boolean {
    return this.pass.enabled && (this.options.animated ?? (this.feed.feedsTime || isGlitchPass(this.pass)))
  }

  update(options: PassOptions): void {
    // Only a change is written, so that `getPass(key).enabled = false` lasts.
    if (options.enabled !== this.options.enabled) this.pass.enabled = !!(options.enabled ?? true)
    this.options = options
    if (this.pass.failure) {
      this.pass.enabled = false
      throw this.pass.failure
    }
    if (this.shader) {
      this.shader.material.name = options.name ?? 'effect'
      return this.shader.update(options.shader!, options.uniforms)
    }
    this.feed.update(options.uniforms, () => true)
    this.table.apply(undefined, options.uniforms)
  }

  setUniform(name: string, value: unknown): void {
    this.table.set(name, value)
    this.feed.stop(name)
  }

  prepare(frame: EffectFrame): void {
    const { scene, camera, width, height } = frame
    if (scene !== this.scene || camera !== this.camera) this.moveTo(scene, camera)
    if (!this.pass.enabled) return
    this.pass.follow?.(frame)
    if (width !== this.width || height !== this.height) this.pass.setSize((this.width = width), (this.height = height))
    this.feed.feed(this.time, width, height)
  }

  dispose(): void {
    this.disposables.dispose()
  }

  /** A user's pass that was made for the active scene or camera moves on to the next. */
  private moveTo(scene: Scene, camera: Camera): void {
    if (this.scene) replaceInPass(this.pass, this.scene, scene)
    if (this.camera) replaceInPass(this.pass, this.camera, camera)
    this.scene = scene
    this.camera = camera
  }
}
