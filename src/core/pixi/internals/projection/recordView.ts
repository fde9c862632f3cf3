import type {
  BatchableElement,
  GpuGraphicsContext,
  Graphics,
  InstructionSet,
  Mesh,
  Renderer,
  RenderPipe,
  ViewContainer,
} from 'pixi.js'
import type { Pool } from '../../perspective/draw/Pool'
import { pixi } from '../../canvas/loadPixi'
import type { BatchElement } from './BatchElement'

export function addPatch(patch: BatchElement, instructions: InstructionSet, renderer: Renderer): void {
  renderer.renderPipes.batch.addToBatch(patch as unknown as BatchableElement, instructions)
}

function recordGraphics(
  graphics: Graphics,
  patches: Pool<BatchElement>,
  instructions: InstructionSet,
  renderer: Renderer,
): void {
  const { batches } = renderer.graphicsContext.updateGpuContext(graphics.context) as GpuGraphicsContext
  for (let i = 0; i < batches.length; i++) {
    const shape = batches[i]!
    const patch = patches.take().set(shape.texture, graphics.groupBlendMode, shape.positions, shape.uvs, shape.indices)
    const { baseColor: rgb } = shape
    patch.color =
      pixi.multiplyHexColors((rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16), graphics.groupColor) |
      ((shape.alpha * graphics.groupAlpha * 255) << 24)
    patch.topology = shape.topology
    patch.attributeOffset = shape.attributeOffset
    patch.attributeSize = shape.attributeSize
    patch.indexOffset = shape.indexOffset
    patch.indexSize = shape.indexSize
    patch.roundPixels = renderer._roundPixels || graphics._roundPixels
    addPatch(patch, instructions, renderer)
  }
}

function recordMesh(mesh: Mesh, patch: BatchElement, instructions: InstructionSet, renderer: Renderer): void {
  const { geometry, texture } = mesh
  patch.set(texture, mesh.groupBlendMode, geometry.positions, geometry.uvs, geometry.indices)
  patch.uvMatrix = texture.textureMatrix.isSimple ? undefined : texture.textureMatrix.mapCoord
  patch.color = mesh.groupColorAlpha
  patch.topology = geometry.topology
  patch.roundPixels = renderer._roundPixels || mesh._roundPixels
  addPatch(patch, instructions, renderer)
}

/** Gives the batcher the triangles of a view that `canProject`. */
export function recordView(
  view: ViewContainer,
  patches: Pool<BatchElement>,
  instructions: InstructionSet,
  renderer: Renderer,
): void {
  const kind = view.renderPipeId
  if (kind === 'graphics' || kind === 'mesh') {
    // Pixi would draw large ones with a flat shader, so its pipes are passed by. What they hold would go stale.
    if (view._gpuData[renderer.uid]) view.unload()
    if (kind === 'mesh') recordMesh(view as Mesh, patches.take(), instructions, renderer)
    else recordGraphics(view as Graphics, patches, instructions, renderer)
  } else {
    ;(renderer.renderPipes as unknown as Record<string, RenderPipe>)[kind]!.addRenderable(view, instructions)
  }
  view.didViewUpdate = false
}
