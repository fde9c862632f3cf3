import type { Bounds, Container, InstructionSet, Renderer, ViewContainer } from 'pixi.js'
import { hasEffects, isDrawnInPlace, isShown, viewKind } from '../../internals/containers'
import { canProject } from '../../internals/projection/canProject'
import { screenPixels, screenResolution, screenToGroup } from '../../internals/projection/drawState'
import { BatchElement } from '../../internals/projection/BatchElement'
import { installBatcher, type PlaneBatcher } from '../../internals/projection/PlaneBatcher'
import { ProjectedEffects } from '../../internals/projection/ProjectedEffects'
import { addPatch, recordView } from '../../internals/projection/recordView'
import { isInCachedTexture } from '../../internals/renderGroups'
import { pixi } from '../../canvas/loadPixi'
import { isFront } from '../maths/isFront'
import { EVERYWHERE, isInView, isOutOfView } from '../maths/Outline'
import { createPlane, type Plane } from '../maths/Plane'
import { createSpace, type Space } from '../maths/Space'
import { type Transform3D, transformOf, placeChild } from '../Transform3D'
import { type ProjectionRoot, projectionRootOf } from '../ProjectionRoot'
import { viewTransform } from '../ViewTransform'
import { Bake } from './Bake'
import { Pool } from './Pool'
import { Scratch } from './Scratch'

/** Pixels around the view in which nothing is culled, for outlines and glows that reach in. */
const MARGIN = 32

/**
 * Records a frame's draw calls in place of Pixi: it places, sorts and culls the content, and projects its triangles.
 */
export class Recorder {
  /** The space of each container on the way down. */
  private readonly spaces: Space[] = []
  private readonly plane: Plane = createPlane()
  /** What shows of the frame's picture. */
  private readonly view: Bounds = new pixi.Bounds()
  private readonly scratch: Scratch = new Scratch()
  private readonly patches: Pool<BatchElement> = new Pool(() => new BatchElement())
  private readonly bakes: Pool<Bake> = new Pool(() => new Bake(this.frame.root, this.scratch))
  private readonly effects: WeakMap<Container, ProjectedEffects> = new WeakMap()
  private level: number = 0
  private instructions!: InstructionSet
  private renderer!: Renderer
  private batcher!: PlaneBatcher

  constructor(private readonly frame: ProjectionRoot) {}

  /** Call before anything is recorded for the frame's group, its own mask included. */
  begin(instructions: InstructionSet, renderer: Renderer): void {
    this.instructions = instructions
    this.renderer = renderer
    this.batcher = installBatcher(renderer)
  }

  record(): void {
    const {
      frame: { root, projection },
      patches,
      bakes,
    } = this
    this.frame.refresh()
    this.findView()
    patches.reset()
    bakes.reset()
    this.level = 0
    this.nextSpace().set(projection.view)
    if (projection.warp) {
      const bake = bakes.take()
      projection.toPlane(projection.view, this.plane)
      if (bake.planBent(projection.warp, this.view, this.renderer)) this.recordBake(bake, root)
    } else {
      this.recordContent(root, this.nextSpace())
    }
    patches.trim()
    bakes.trim()
    this.scratch.sweep()
  }

  dispose(): void {
    this.scratch.sweep()
  }

  private findView(): void {
    const {
      view,
      frame: { root },
      renderer,
    } = this
    // What goes into a texture first may come into view from anywhere.
    if (isInCachedTexture(root) || projectionRootOf(root.parent)) {
      return view.set(EVERYWHERE.minX, EVERYWHERE.minY, EVERYWHERE.maxX, EVERYWHERE.maxY)
    }
    const { width, height } = screenPixels(renderer)
    const resolution = screenResolution(renderer)
    view.clear()
    view.addFrame(-MARGIN, -MARGIN, width / resolution + MARGIN, height / resolution + MARGIN, screenToGroup(root))
  }

  private nextSpace(): Space {
    return (this.spaces[this.level] ??= createSpace())
  }

  private recordContent(container: Container, space: Space): void {
    const {
      plane,
      frame: { projection },
    } = this
    const transform3D = transformOf(container)
    const kind = viewKind(container)
    if (kind) {
      projection.toPlane(space, plane)
      // A sprite lies about its origin, which is quicker to look at than its bounds.
      const isOriginInView = kind === 'sprite' && isInView(plane, 0, 0, this.view)
      if (isOriginInView || !isOutOfView(plane, (container as ViewContainer).bounds, this.view)) {
        this.batcher.plane = plane
        recordView(container as ViewContainer, this.patches, this.instructions, this.renderer)
        this.batcher.plane = undefined
      }
    }
    const { children } = container
    if (!children.length) return
    const back = transform3D?.back
    this.level++
    if (back && !isFront(space, projection)) {
      this.recordChild(back, space, transform3D)
    } else {
      if (transform3D?.order) transform3D.order.sort(space)
      else if (container.sortableChildren) container.sortChildren()
      for (let i = 0; i < children.length; i++)
        if (children[i] !== back) this.recordChild(children[i]!, space, transform3D)
    }
    this.level--
  }

  private recordChild(child: Container, parent: Space, parentTransform: Transform3D | undefined): void {
    if (!isDrawnInPlace(child)) return
    this.recordPlaced(child, placeChild(this.nextSpace(), parent, child, parentTransform, this.frame.projection))
  }

  private recordPlaced(container: Container, space: Space): void {
    const { instructions, renderer, frame } = this
    if (!canProject(container, renderer)) {
      const bake = this.bakes.take()
      frame.projection.toPlane(space, this.plane)
      if (bake.planFlat(container, this.plane, this.view, renderer)) this.recordBake(bake, container)
    } else if (!hasEffects(container)) {
      this.recordContent(container, space)
    } else {
      if (!this.effects.has(container))
        this.effects.set(container, new ProjectedEffects(container, frame, this.recordMask))
      this.effects.get(container)!.record('push', instructions, renderer)
      this.recordContent(container, space)
      this.effects.get(container)!.record('pop', instructions, renderer)
    }
  }

  private readonly recordMask = (mask: Container): void => {
    this.level++
    this.nextSpace().set(viewTransform.of(mask, this.frame).space)
    if (isShown(mask)) this.recordPlaced(mask, this.nextSpace())
    this.level--
  }

  private recordBake(bake: Bake, container: Container): void {
    bake.record(container, this.instructions, this.renderer)
    this.batcher.plane = this.plane
    addPatch(bake.patch, this.instructions, this.renderer)
    this.batcher.plane = undefined
  }
}
