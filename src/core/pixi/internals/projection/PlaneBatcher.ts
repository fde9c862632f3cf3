import type {
  BatchableElement,
  Batcher,
  DefaultBatchableQuadElement,
  Geometry,
  Matrix,
  Renderer,
  Shader,
} from 'pixi.js'
import { createPlane, type Plane, W, X, Y, Z } from '../../perspective/maths/Plane'
import { lazyClass } from '../../perspective/lazyClass'
import { pixi } from '../../canvas/loadPixi'
import type { BatchElement } from './BatchElement'
import { planeShader } from './planeShader'

/** Words in a vertex: X, Y, Z, W, u, v, colour, and the texture's number with the rounding flag. */
const STRIDE = 8
const flat = /* @__PURE__ */ createPlane()

/** Batches as Pixi does, but through a plane. */
export interface PlaneBatcher extends Batcher {
  /** How the elements that are added now are seen. Without it they are flat, where their own transforms put them. */
  plane: Plane | undefined
}

function createGeometry(): Geometry {
  const {
    Buffer,
    BufferUsage: { VERTEX, INDEX, COPY_DST },
  } = pixi
  const buffer = new Buffer({ data: new Float32Array(1), usage: VERTEX | COPY_DST, shrinkToFit: false })
  const at = <Format extends string>(
    word: number,
    format: Format,
  ): { buffer: typeof buffer; format: Format; stride: number; offset: number } => ({
    buffer,
    format,
    stride: 4 * STRIDE,
    offset: 4 * word,
  })
  return new pixi.Geometry({
    attributes: {
      aPosition: at(0, 'float32x2'),
      aDepth: at(2, 'float32x2'),
      aUV: at(4, 'float32x2'),
      aColor: at(6, 'unorm8x4'),
      aTextureIdAndRound: at(7, 'uint16x2'),
    },
    indexBuffer: new Buffer({ data: new Uint32Array(1), usage: INDEX | COPY_DST, shrinkToFit: false }),
  })
}

function flatten({ a, b, c, d, tx, ty }: Matrix): Plane {
  flat[X] = a
  flat[X + 1] = c
  flat[X + 2] = tx
  flat[Y] = b
  flat[Y + 1] = d
  flat[Y + 2] = ty
  flat[W + 2] = 1
  return flat
}

function putVertex(words: Float32Array, at: number, plane: Plane, x: number, y: number, u: number, v: number): void {
  words[at] = plane[X]! * x + plane[X + 1]! * y + plane[X + 2]!
  words[at + 1] = plane[Y]! * x + plane[Y + 1]! * y + plane[Y + 2]!
  words[at + 2] = plane[Z]! * x + plane[Z + 1]! * y + plane[Z + 2]!
  words[at + 3] = plane[W]! * x + plane[W + 1]! * y + plane[W + 2]!
  words[at + 4] = u
  words[at + 5] = v
}

function putQuad(
  words: Float32Array,
  at: number,
  plane: Plane,
  { bounds: { minX, minY, maxX, maxY }, texture: { uvs } }: DefaultBatchableQuadElement,
): void {
  putVertex(words, at, plane, minX, minY, uvs.x0, uvs.y0)
  putVertex(words, at + STRIDE, plane, maxX, minY, uvs.x1, uvs.y1)
  putVertex(words, at + 2 * STRIDE, plane, maxX, maxY, uvs.x2, uvs.y2)
  putVertex(words, at + 3 * STRIDE, plane, minX, maxY, uvs.x3, uvs.y3)
}

function putMesh(
  words: Float32Array,
  at: number,
  plane: Plane,
  { positions, uvs, uvMatrix, attributeOffset, attributeSize }: BatchElement,
): void {
  const { a, b, c, d, tx, ty } = uvMatrix ?? pixi.Matrix.IDENTITY
  for (let i = 2 * attributeOffset; i < 2 * (attributeOffset + attributeSize); i += 2, at += STRIDE) {
    putVertex(
      words,
      at,
      plane,
      positions[i]!,
      positions[i + 1]!,
      a * uvs[i]! + c * uvs[i + 1]! + tx,
      b * uvs[i]! + d * uvs[i + 1]! + ty,
    )
  }
}

const planeBatcher = /* @__PURE__ */ lazyClass(
  (): new (maxTextures: number) => PlaneBatcher =>
    class extends pixi.Batcher {
      /** Elements ask for their batcher by name, and this one stands in for Pixi's. */
      name: string = 'default'
      plane: Plane | undefined = undefined
      geometry: Geometry = createGeometry()
      shader: Shader
      protected vertexSize: number = STRIDE

      constructor(maxTextures: number) {
        super({ maxTextures })
        this.shader = planeShader(maxTextures)
      }

      /** Pixi packs a batch when it ends. Positions are written now, while the element's plane is at hand. */
      override add(element: BatchableElement): void {
        super.add(element)
        this.ensureAttributeBuffer(this.attributeSize)
        this.putPositions(element, this.plane)
      }

      /** Only a cached texture is updated after it was recorded, and that is always flat. */
      override updateElement(element: BatchableElement): void {
        this.putPositions(element, undefined)
        super.updateElement(element)
      }

      packAttributes(
        element: BatchableElement,
        _: Float32Array,
        words: Uint32Array,
        at: number,
        textureId: number,
      ): void {
        const { color, roundPixels, attributeSize } = element as unknown as BatchElement
        for (const end = at + attributeSize * STRIDE; at < end; at += STRIDE) {
          words[at + 6] = color
          words[at + 7] = (textureId << 16) | roundPixels
        }
      }

      packQuadAttributes(
        element: BatchableElement,
        floats: Float32Array,
        words: Uint32Array,
        at: number,
        textureId: number,
      ): void {
        this.packAttributes(element, floats, words, at, textureId)
      }

      private putPositions(element: BatchableElement, given: Plane | undefined): void {
        const plane = given ?? flatten((element as DefaultBatchableQuadElement).transform)
        if (element.packAsQuad)
          putQuad(
            this.attributeBuffer.float32View,
            element._attributeStart,
            plane,
            element as DefaultBatchableQuadElement,
          )
        else
          putMesh(this.attributeBuffer.float32View, element._attributeStart, plane, element as unknown as BatchElement)
      }
    },
)

/**
 * Makes a plane batcher the default one of the render group that Pixi has begun to record, and returns it. Pixi keeps
 * batchers for each group, in private fields, and destroys them with it.
 */
export function installBatcher({ renderPipes: { batch: pipe }, limits }: Renderer): PlaneBatcher {
  const Class = planeBatcher()
  const batchers = pipe['_activeBatches'] as { default: Batcher }
  if (batchers.default instanceof Class) return batchers.default
  const batcher = new Class(limits.maxBatchableTextures)
  batchers.default.destroy()
  batcher.begin()
  return (pipe['_activeBatch'] = batchers.default = batcher)
}
