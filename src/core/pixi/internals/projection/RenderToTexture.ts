import type { Container, InstructionSet, Matrix, Rectangle, Renderer, RenderGroup, RenderTexture } from 'pixi.js'
import { TargetSwitch } from './TargetSwitch'
import { pixi } from '../../canvas/loadPixi'

function refresh(group: RenderGroup): void {
  pixi.updateRenderGroupTransform(group)
  group.invalidateMatrices()
  for (let i = 0; i < group.renderGroupChildren.length; i++) refresh(group.renderGroupChildren[i]!)
}

/**
 * Sends the draw calls between its two instructions into a texture. Filters and inner render groups place themselves by
 * the group's world transform, so for that while the texture is made to be the world.
 */
export class RenderToTexture {
  private readonly start = {
    renderPipeId: 'customRender',
    canBundle: false,
    isRenderable: true,
    render: (renderer: Renderer): void => this.enter(renderer),
  }

  private readonly end = { ...this.start, render: (renderer: Renderer): void => this.leave(renderer) }
  /** From the group's coordinates to the texture's. */
  readonly transform: Matrix = new pixi.Matrix()
  /** The outermost render groups in what is drawn. */
  readonly innerGroups: Container[] = []
  texture!: RenderTexture
  private readonly world: Matrix = new pixi.Matrix()
  private readonly viewport: Rectangle = new pixi.Rectangle()
  private readonly targetSwitch: TargetSwitch = new TargetSwitch()
  private readonly group: RenderGroup
  private color: number = 0
  private alpha: number = 1

  constructor(private readonly root: Container) {
    this.group = root.renderGroup
  }

  /** Records the draw calls of a container, or of the root's children, as Pixi would. The batcher must be flat. */
  record(container: Container, instructions: InstructionSet, renderer: Renderer): void {
    const { batch } = renderer.renderPipes
    const { collectRenderablesSimple: collectChildren } = pixi.Container.prototype
    batch.break(instructions)
    instructions.add(this.start)
    if (container === this.root) collectChildren.call(container, instructions, renderer, null!)
    else container.collectRenderables(instructions, renderer, null!)
    batch.break(instructions)
    instructions.add(this.end)
  }

  private enter({ renderTarget, globalUniforms }: Renderer): void {
    const { group, texture } = this
    // Inside a filter, Pixi subtracts its corner from everything.
    const { offset } = globalUniforms.globalUniformData
    this.world.copyFrom(group.worldTransform)
    this.viewport.copyFrom(renderTarget.rootViewPort)
    this.color = group.worldColor
    this.alpha = group.worldAlpha
    group.worldTransform.copyFrom(this.transform).translate(offset.x, offset.y)
    this.setLook(0xffffff, 1)
    renderTarget.rootViewPort.set(
      0,
      0,
      (offset.x + texture.width) * texture.source.resolution,
      (offset.y + texture.height) * texture.source.resolution,
    )
    this.targetSwitch.enter(renderTarget, texture)
    globalUniforms.push({ worldTransformMatrix: group.worldTransform, worldColor: 0xffffffff })
  }

  private leave({ renderTarget, globalUniforms }: Renderer): void {
    this.targetSwitch.leave(renderTarget)
    globalUniforms.pop()
    renderTarget.rootViewPort.copyFrom(this.viewport)
    this.group.worldTransform.copyFrom(this.world)
    this.setLook(this.color, this.alpha)
  }

  private setLook(color: number, alpha: number): void {
    this.group.worldColor = color
    this.group.worldAlpha = alpha
    for (let i = 0; i < this.innerGroups.length; i++) refresh(this.innerGroups[i]!.renderGroup)
  }
}
