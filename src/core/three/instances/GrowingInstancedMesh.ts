import {
  Box3,
  BufferGeometry,
  DynamicDrawUsage,
  InstancedBufferAttribute,
  InstancedMesh,
  MeshBasicMaterial,
  Sphere,
} from 'three'
import type { DisposableScope } from '../../shared/resources/DisposableScope'
import { boundInstances } from './boundInstances'
import { InstanceDraft } from './InstanceDraft'

function swap(attribute: InstancedBufferAttribute, array: Float32Array): Float32Array {
  const old = attribute.array as Float32Array
  attribute.array = array
  attribute.needsUpdate = true
  return old
}

/** An instanced mesh of any number of copies, which stays the same object and keeps its bounds right. */
export class GrowingInstancedMesh extends InstancedMesh {
  /** Write here, then call `commit`. */
  readonly draft: InstanceDraft = new InstanceDraft()
  private readonly box: Box3 = new Box3()
  private readonly sphere: Sphere = new Sphere()
  /** The geometry's box when the bounds were made. */
  private readonly boundedShape: Box3 = new Box3()

  /** `disposables` gets the geometry and the material that it has until it is given others. */
  constructor(disposables: DisposableScope) {
    super(disposables.own(new BufferGeometry()), disposables.own(new MeshBasicMaterial()), 0)
  }

  /** Shows the first `limit` copies of the draft. The two trade arrays, so nothing is copied. */
  commit(limit: number = Infinity): void {
    const { draft } = this
    if (draft.matrices.length !== this.instanceMatrix.array.length || draft.hasColors !== !!this.instanceColor) {
      // A GL buffer cannot change size.
      this.dispose()
      this.instanceMatrix = new InstancedBufferAttribute(new Float32Array(draft.matrices.length), 16).setUsage(
        DynamicDrawUsage,
      )
      this.instanceColor = draft.hasColors
        ? new InstancedBufferAttribute(new Float32Array(draft.colors.length), 3).setUsage(DynamicDrawUsage)
        : null
    }
    draft.matrices = swap(this.instanceMatrix, draft.matrices)
    if (this.instanceColor) draft.colors = swap(this.instanceColor, draft.colors)
    this.count = Math.min(draft.count, limit)
    this.boundingBox = this.boundingSphere = null
  }

  override computeBoundingBox(): void {
    if (!this.geometry.boundingBox) this.geometry.computeBoundingBox()
    this.boundingBox = boundInstances(
      this.instanceMatrix.array,
      this.count,
      this.boundedShape.copy(this.geometry.boundingBox!),
      this.box,
    )
  }

  override computeBoundingSphere(): void {
    this.computeBoundingBox()
    this.boundingSphere = this.box.getBoundingSphere(this.sphere)
  }

  // three calls one of these two before it reads the bounds, whether to cull or to measure.
  override updateMatrixWorld(force?: boolean): void {
    this.followGeometry()
    super.updateMatrixWorld(force)
  }

  override updateWorldMatrix(updateParents: boolean, updateChildren: boolean, force?: boolean): void {
    this.followGeometry()
    super.updateWorldMatrix(updateParents, updateChildren, force)
  }

  private followGeometry(): void {
    if (!this.geometry.boundingBox?.equals(this.boundedShape)) this.boundingBox = this.boundingSphere = null
  }
}
