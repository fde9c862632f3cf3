import type { Bounds, Container, Effect, Filter, InstructionPipe, InstructionSet, Renderer, RenderGroup } from 'pixi.js'
import { type ProjectionRoot, projectionRootOf } from '../../perspective/ProjectionRoot'
import { measureProjected } from '../../perspective/measureProjected'

type EffectPipe = Required<Pick<InstructionPipe<never>, 'push' | 'pop'>>

/**
 * Runs a container's filters and mask on its projected picture. Pixi's pipes would measure the container and draw the
 * mask flat, so this stands in for the container, the effect and the mask alike, with what those pipes ask of them.
 */
export class ProjectedEffects {
  readonly mask: this = this
  includeInBuild: boolean = false

  constructor(
    private readonly container: Container,
    private readonly frame: ProjectionRoot,
    private readonly recordMask: (mask: Container) => void,
  ) {}

  get filters(): readonly Filter[] {
    return this.container.filters
  }
  get renderGroup(): RenderGroup {
    return this.frame.root.renderGroup
  }
  get _maskOptions(): Container['_maskOptions'] {
    return this.container._maskOptions
  }

  getFastGlobalBounds(_: boolean, bounds: Bounds): void {
    measureProjected(this.container, this.frame, bounds.clear())
    if (bounds.isValid) bounds.applyMatrix(this.renderGroup.worldTransform)
    else bounds.set(0, 0, 0, 0)
  }

  collectRenderables(): void {
    this.recordMask(this.container.mask as Container)
  }

  /** Records the start of each effect, or their ends. */
  record(step: 'push' | 'pop', instructions: InstructionSet, renderer: Renderer): void {
    const effects = this.container.effects!
    for (let i = 0; i < effects.length; i++) {
      const effect = effects[step === 'push' ? i : effects.length - 1 - i]!
      const pipe = (renderer.renderPipes as unknown as Record<string, EffectPipe>)[effect.pipe]!
      const isOutside = effect.pipe !== 'filter' && projectionRootOf(this.container.mask as Container) !== this.frame
      pipe[step](isOutside ? effect : (this as unknown as Effect), this as unknown as Container, instructions)
    }
  }
}
