import { type Camera, type Material, type Scene, Vector2, type WebGLRenderer } from 'three'
import type { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js'
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js'
import type { Pass } from 'three/addons/postprocessing/Pass.js'
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js'
import { unknownName } from '../../shared/errors/unknownName'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { materialsOfPass } from '../internals/passes'
import { canDrawAsScreen } from '../internals/screenTargets'
import { createComposer } from './createComposer'
import { Effect } from './Effect'
import type { EffectFrame } from './EffectFrame'

const size = /* @__PURE__ */ new Vector2()
const isOutput = ({ pass }: Effect): boolean => pass.enabled && 'isOutputPass' in pass
const isAnimated = (effect: Effect): boolean => effect.isAnimated

/** The scene and a row of effects, drawn through three's `EffectComposer`. */
export class PassChain {
  /** Their owner disposes them. */
  effects: readonly Effect[] = []
  isHdr: boolean = false
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly buffers: DisposableScope = new DisposableScope()
  private readonly scenePass: RenderPass
  private readonly sceneEffect: Effect
  private readonly copy: Effect = this.disposables.own(new Effect())
  private readonly output: OutputPass = this.disposables.own(new OutputPass())
  private readonly frame: EffectFrame
  private composer: EffectComposer | undefined
  private samples: number | undefined

  constructor(scene: Scene, camera: Camera) {
    this.scenePass = new RenderPass(scene, camera)
    this.sceneEffect = new Effect(this.scenePass)
    this.sceneEffect.update({ name: 'scene' })
    this.frame = { scene, camera, width: 0, height: 0, isLinear: false }
  }

  get isAnimated(): boolean {
    return this.effects.some(isAnimated)
  }

  get materials(): Material[] {
    return this.effects.flatMap(({ pass }) => materialsOfPass(pass))
  }

  setSamples(samples: number | undefined): void {
    if (samples !== this.samples) this.freeBuffers()
    this.samples = samples
  }

  /** By name, or by index with 0 the scene. */
  find(key: string | number): Effect {
    const all = [this.sceneEffect, ...this.effects]
    const found = typeof key === 'number' ? all[key] : all.find(effect => effect.options.name === key)
    if (found) return found
    throw unknownName(
      'pass',
      key,
      all.map(effect => effect.options.name ?? ''),
      `An index goes from 0, the scene, to ${this.effects.length}.`,
    )
  }

  advance(delta: number): void {
    for (let i = 0; i < this.effects.length; i++) if (this.effects[i]!.isAnimated) this.effects[i]!.time += delta
  }

  render(renderer: WebGLRenderer, scene: Scene, camera: Camera, delta: number): void {
    const { frame, effects, scenePass } = this
    // Passes that come with an OutputPass were written for linear light.
    const hasOutput = effects.some(isOutput)
    const isLinear = this.isHdr || hasOutput || !canDrawAsScreen(renderer)
    if (this.composer?.renderer !== renderer || isLinear !== frame.isLinear) this.freeBuffers()
    const composer = (this.composer ??= this.buffers.own(createComposer(renderer, isLinear, this.samples)))
    renderer.getDrawingBufferSize(size)
    frame.scene = scenePass.scene = scene
    frame.camera = scenePass.camera = camera
    frame.width = size.x
    frame.height = size.y
    frame.isLinear = isLinear

    const { passes } = composer
    let count = 0
    let last: Effect | undefined
    passes[count++] = scenePass
    for (let i = 0; i < effects.length; i++) {
      const effect = effects[i]!
      effect.prepare(frame)
      if (effect.pass.enabled) passes[count++] = (last = effect).pass
    }
    const end: Pass | undefined =
      isLinear && !hasOutput ? this.output : last && !last.canEndChain && !isOutput(last) ? this.copy.pass : undefined
    if (end) passes[count++] = end
    passes.length = count

    const { readBuffer, writeBuffer } = composer
    readBuffer.setSize(size.x, size.y)
    writeBuffer.setSize(size.x, size.y)
    this.restateClearColor(renderer, composer)
    try {
      composer.render(delta)
    } finally {
      // The scene must go into the multisampled buffer again, however often the passes swapped the two.
      if (composer.readBuffer !== readBuffer) composer.swapBuffers()
    }
  }

  /** Frees the buffers. The next `render` makes them again. */
  freeBuffers(): void {
    this.buffers.dispose()
    this.composer = undefined
  }

  dispose(): void {
    this.freeBuffers()
    this.disposables.dispose()
  }

  /**
   * `RenderPass` clears with whatever colour GL has: one converted for the screen, a former scene's, or none after Pixi
   * has drawn.
   */
  private restateClearColor(renderer: WebGLRenderer, composer: EffectComposer): void {
    const target = renderer.getRenderTarget()
    if (this.frame.isLinear) renderer.setRenderTarget(composer.readBuffer)
    renderer.setClearAlpha(renderer.getClearAlpha())
    renderer.setRenderTarget(target)
  }
}
