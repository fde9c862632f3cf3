import type { Renderer, RenderSurface, RenderTarget, RenderTexture } from 'pixi.js'

type Targets = Renderer['renderTarget']
type BindState = ReturnType<Targets['getBindState']>

/**
 * Switches to a texture in the middle of a draw, and back. A filter binds its texture without pushing it, so popping
 * alone does not return there. From 8.20 `push` and `bind` take options, and log a deprecation for plain arguments.
 */
export class TargetSwitch {
  private readonly options = {} as BindState
  private surface!: RenderSurface
  private target!: RenderTarget

  /** Binds and clears the texture. */
  enter(targets: Targets, texture: RenderTexture): void {
    this.surface = targets.renderSurface
    this.target = targets.renderTarget
    if (takesOptions(targets)) {
      targets.getBindState(this.options)
      targets.push({ target: texture, clear: true })
    } else {
      targets.push(texture, true)
    }
  }

  /** Binds what was bound before `enter`, and keeps its picture. */
  leave(targets: Targets): void {
    targets.finishRenderPass()
    targets.pop()
    if (!takesOptions(targets)) {
      if (targets.renderTarget !== this.target) targets.bind(this.surface, false)
    } else if (targets.renderSurface !== this.surface) {
      targets.bind(this.options)
    }
  }
}

const takesOptions = (targets: Targets): boolean => 'getBindState' in targets
