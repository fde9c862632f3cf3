import type { Bounds, Container, InstructionSet, Matrix, Rectangle, Renderer } from 'pixi.js'
import { viewKind } from '../../internals/containers'
import { RenderToTexture } from '../../internals/projection/RenderToTexture'
import { blendModeOf, containerToGroup, groupToScreen, screenResolution } from '../../internals/projection/drawState'
import { BatchElement } from '../../internals/projection/BatchElement'
import { projectPointers } from '../../internals/projection/projectPointers'
import { pixi } from '../../canvas/loadPixi'
import { type Box, EVERYWHERE, Outline } from '../maths/Outline'
import { magnification, type Plane, project } from '../maths/Plane'
import type { QuadMap } from '../maths/QuadMap'
import { measureFlat } from '../measureFlat'
import { Grid } from './Grid'
import type { Scratch } from './Scratch'

/** Device pixels. Any WebGL 2 device in use has textures this large. */
const MAX_SIDE = 4096
/** Cells across a bilinear picture. Their straight edges miss by 1/4096 of the quad's twist, a fraction of a pixel. */
const WARP_CELLS = 32

const outline = /* @__PURE__ */ new Outline()
const point = { x: 0, y: 0 }
const other = { x: 0, y: 0 }

/** How long a line is once it is bent, from end to end. */
function span(warp: QuadMap, fromX: number, fromY: number, toX: number, toY: number): number {
  warp.bend(fromX, fromY, point)
  warp.bend(toX, toY, other)
  return Math.sqrt((point.x - other.x) ** 2 + (point.y - other.y) ** 2)
}

/**
 * Draws a subtree flat into a texture, for what cannot be projected as triangles: only the part in view, and as large
 * as it shows.
 */
export class Bake {
  private readonly renderToTexture: RenderToTexture
  readonly patch: BatchElement = new BatchElement()
  private readonly region: Bounds = new pixi.Bounds()
  /** From the subtree's coordinates to the texture's. */
  private readonly fit: Matrix = new pixi.Matrix()
  private grid: Grid = new Grid(1)
  /** Room for filters and smoothed edges, in the texture's units. */
  private padding: number = 0
  private isEndless: boolean = false

  constructor(
    private readonly root: Container,
    private readonly scratch: Scratch,
  ) {
    this.renderToTexture = new RenderToTexture(root)
  }

  /** Plans the picture of a container that is seen as `plane`. Returns whether any of it is in view. */
  planFlat(container: Container, plane: Plane, view: Box, renderer: Renderer): boolean {
    const { region, fit } = this
    this.inspect(container)
    if (!outline.clip(plane, this.isEndless ? EVERYWHERE : container.getLocalBounds(), view)) return false
    region.clear()
    fit.set(0, 0, 0, 0, 0, 0)
    for (let i = 0; i < outline.count; i++) {
      const x = outline.points[2 * i]!
      const y = outline.points[2 * i + 1]!
      region.addFrame(x, y, x, y)
      fit.a = Math.max(fit.a, magnification(plane, 0, x, y))
      fit.d = Math.max(fit.d, magnification(plane, 1, x, y))
    }
    project(plane, 0, 0, point)
    if (!this.plan(container, undefined, renderer)) return false
    this.renderToTexture.transform.copyFrom(containerToGroup(container)).invert().prepend(fit)
    return true
  }

  /** Plans the picture of all of the root's content, bent. Returns whether any of it is in view. */
  planBent(warp: QuadMap, view: Box, renderer: Renderer): boolean {
    const { region, fit, root } = this
    this.inspect(root)
    measureFlat(root, region)
    if (this.isEndless) region.addRect(warp.source as Rectangle)
    const { minX, minY, maxX, maxY, width, height } = region
    fit.set(Math.max(span(warp, minX, minY, maxX, minY), span(warp, minX, maxY, maxX, maxY)) / width, 0, 0, 0, 0, 0)
    fit.d = Math.max(span(warp, minX, minY, minX, maxY), span(warp, maxX, minY, maxX, maxY)) / height
    const shown = root.boundsArea
    if (
      !this.isEndless &&
      (shown.right < view.minX || shown.left > view.maxX || shown.bottom < view.minY || shown.top > view.maxY)
    )
      return false
    warp.bend(0, 0, point)
    if (!this.plan(root, warp, renderer)) return false
    this.renderToTexture.transform.copyFrom(fit)
    return true
  }

  /** Records the draw calls for the texture. The batcher must be flat. */
  record(container: Container, instructions: InstructionSet, renderer: Renderer): void {
    this.renderToTexture.record(container, instructions, renderer)
  }

  /**
   * From `region`, its magnification in `fit`, and where its origin shows in `point`, to a texture and its triangles.
   */
  private plan(container: Container, warp: QuadMap | undefined, renderer: Renderer): boolean {
    const { region, fit, padding } = this
    const world = groupToScreen(this.root)
    const resolution = screenResolution(renderer)
    const zoom = Math.sqrt(Math.max(world.a ** 2 + world.b ** 2, world.c ** 2 + world.d ** 2))
    const room = MAX_SIDE / resolution - 2 * padding - 2
    fit.a = Math.min(fit.a * zoom, room / region.width)
    fit.d = Math.min(fit.d * zoom, room / region.height)
    if (!(region.width * fit.a > 0 && region.height * fit.d > 0)) return false
    region.pad(padding / fit.a, padding / fit.d)
    // The texture's pixels are laid on the screen's, so that a sheet that is not turned is not blurred.
    world.apply(point, point)
    fit.tx = (Math.ceil(-region.minX * fit.a * resolution) + ((((point.x * resolution) % 1) + 1) % 1 || 0)) / resolution
    fit.ty = (Math.ceil(-region.minY * fit.d * resolution) + ((((point.y * resolution) % 1) + 1) % 1 || 0)) / resolution
    const texture = this.scratch.take(
      (region.maxX * fit.a + fit.tx) * resolution,
      (region.maxY * fit.d + fit.ty) * resolution,
      resolution,
      renderer.view.antialias,
    )
    const cells = warp ? WARP_CELLS : 1
    if (this.grid.cells !== cells) this.grid = new Grid(cells)
    const { positions, uvs, indices } = this.grid
    for (let i = 0; i < positions.length; i += 2) {
      point.x = region.minX + (region.width * ((i / 2) % (cells + 1))) / cells
      point.y = region.minY + (region.height * Math.floor(i / 2 / (cells + 1))) / cells
      uvs[i] = (point.x * fit.a + fit.tx) / texture.width
      uvs[i + 1] = (point.y * fit.d + fit.ty) / texture.height
      warp?.bend(point.x, point.y, point)
      positions[i] = point.x
      positions[i + 1] = point.y
    }
    this.patch.set(
      (this.renderToTexture.texture = texture),
      warp ? 'normal' : blendModeOf(container),
      positions,
      uvs,
      indices,
    )
    return true
  }

  private inspect(container: Container): void {
    this.renderToTexture.innerGroups.length = 0
    this.isEndless = false
    this.padding = this.survey(container, true) + 1
  }

  /** Notes a subtree's render groups, and whether it lacks bounds. Returns how far its filters reach. */
  private survey(container: Container, isOutermost: boolean): number {
    const isInner = container !== this.root
    const isGroup = isInner && container.isRenderGroup
    if (isGroup && isOutermost) this.renderToTexture.innerGroups.push(container)
    // An inner render group does not tell the root of new children.
    if (!isOutermost) projectPointers(container)
    this.isEndless ||= viewKind(container) === 'particle' && !container.boundsArea
    let reach = 0
    for (let i = 0; i < container.children.length; i++)
      reach = Math.max(reach, this.survey(container.children[i]!, isOutermost && !isGroup))
    const filters = isInner ? container.filters : undefined
    for (let i = 0; filters && i < filters.length; i++) reach += filters[i]!.padding
    return reach
  }
}
