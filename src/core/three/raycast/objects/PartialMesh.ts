import {
  type BufferGeometry,
  type GeometryGroup,
  type Intersection,
  type Material,
  Mesh,
  type Raycaster,
  Sphere,
  Vector3,
} from 'three'

/** Stands in for a mesh, with a selection of its triangles as groups, so that three's own code makes the hits. */
export class PartialMesh extends Mesh {
  private source: Mesh | null = null
  private readonly spareGroups: GeometryGroup[] = []
  private readonly single: (Material | undefined)[] = []
  private readonly noAttributes = {}
  private readonly everywhere = new Sphere(new Vector3(), Infinity)

  /** Adds a range of elements to the next cast. */
  select(start: number, end: number, materialIndex: number): void {
    const { groups } = this.geometry
    const last = groups.at(-1)
    if (
      last?.materialIndex === materialIndex &&
      last.start + last.count === start &&
      last.count % 3 === 0 &&
      last.count > 0 &&
      end > start
    ) {
      last.count = end - last.start
      return
    }
    const group = (this.spareGroups[groups.length] ??= { start, count: 0, materialIndex })
    group.start = start
    group.count = end - start
    group.materialIndex = materialIndex
    groups.push(group)
  }

  /** Casts at the selection and clears it. */
  castAs(source: Mesh, boundedBy: BufferGeometry | null, raycaster: Raycaster, hits: Intersection[]): void {
    const { geometry, single } = this
    const first = hits.length
    this.source = source
    this.matrixWorld.copy(source.matrixWorld)
    if (!Array.isArray(source.material)) single[0] = source.material
    this.material = Array.isArray(source.material) ? source.material : (single as Material[])
    geometry.index = source.geometry.index
    geometry.attributes = source.geometry.attributes
    geometry.boundingSphere = boundedBy?.boundingSphere ?? this.everywhere
    geometry.boundingBox = boundedBy?.boundingBox ?? null
    try {
      this.raycast(raycaster, hits)
      for (let i = first; i < hits.length; i++) hits[i]!.object = source
    } finally {
      // The stand-in outlives every scene, and must keep none alive.
      this.source = geometry.index = null
      this.material = single as Material[]
      single[0] = undefined
      geometry.attributes = this.noAttributes
      geometry.groups.length = 0
    }
  }

  override getVertexPosition(index: number, target: Vector3): Vector3 {
    return this.source!.getVertexPosition(index, target)
  }
}
