import type { Batch, Batcher, BLEND_MODES, Matrix, Texture, Topology } from 'pixi.js'

type Numbers = ArrayLike<number>

/** Textured triangles, in the shape that Pixi's batcher takes. */
export class BatchElement {
  readonly batcherName: string = 'default'
  readonly packAsQuad: boolean = false
  texture!: Texture
  blendMode: BLEND_MODES = 'normal'
  topology: Topology = 'triangle-list'
  /** ABGR. */
  color: number = -1
  roundPixels: 0 | 1 = 0
  positions: Numbers = []
  uvs: Numbers = []
  /** From `uvs` to the texture's frame, if they are not the same. */
  uvMatrix: Matrix | undefined
  indices: Numbers = []
  attributeOffset: number = 0
  attributeSize: number = 0
  indexOffset: number = 0
  indexSize: number = 0
  _textureId: number = 0
  _attributeStart: number = 0
  _indexStart: number = 0
  _batcher: Batcher | null = null
  _batch: Batch | null = null

  /** Takes all of these triangles, plain and opaque. */
  set(texture: Texture, blendMode: BLEND_MODES, positions: Numbers, uvs: Numbers, indices: Numbers): this {
    this.texture = texture
    this.blendMode = blendMode
    this.positions = positions
    this.uvs = uvs
    this.indices = indices
    this.topology = 'triangle-list'
    this.color = -1
    this.uvMatrix = undefined
    this.attributeOffset = this.indexOffset = this.roundPixels = 0
    this.attributeSize = positions.length / 2
    this.indexSize = indices.length
    return this
  }
}
