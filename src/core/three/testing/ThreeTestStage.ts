import {
  type Camera,
  Color,
  type InstancedMesh,
  type Intersection,
  Matrix4,
  type Mesh,
  type MeshBasicMaterial,
  type Object3D,
  type Scene,
  Vector3,
} from 'three'
import type { LoadedModel } from '../models/LoadedModel'
import { DioramaError } from '../../shared/errors/DioramaError'
import { expectNumber } from '../../shared/errors/validation'
import type { FrameTarget } from '../../shared/loop/FrameTarget'
import { isWithinExcluded } from '../raycast/isWithinExcluded'
import type { Picking } from '../events/Picking'
import { isThin, loadCaster, StageCaster } from '../events/StageCaster'
import { withPicking } from '../events/withPicking'
import {
  type CanvasPoint,
  flatten,
  isWithin,
  type SceneGraphNode,
  type TestStage,
} from '../../shared/testing/TestStage'
import { projectToScreen } from '../canvas/screenSpace'
import type { Stage } from '../canvas/Stage'

/** How many points of an object are tried in search of one that the camera sees. */
const MAX_TRIES = 48

/** Reads a CSS colour as 0xRRGGBB, or NaN. */
export function readColor(text: string): number {
  return text.toLowerCase() in Color.NAMES || /^(rgb|hsl)\(/.test(text) ? new Color(text).getHex() : NaN
}

/** What a model file that holds this object would give. */
export function toLoadedModel(scene: Object3D): LoadedModel {
  const noVariants = { variants: [], variantMaterials: new Map() }
  scene.updateMatrixWorld(true)
  return { format: 'three', scene, scenes: [scene], animations: scene.animations, warnings: [], ...noVariants }
}

/** The middle of an object's geometry, then points spread over its surface, in world coordinates. */
function* pointsOn(object: Object3D, instanceId: number): Generator<Vector3, undefined> {
  const { geometry, isMesh, isInstancedMesh } = object as InstancedMesh
  const positions = geometry?.attributes.position
  const matrix = new Matrix4()
  if (isInstancedMesh) (object as InstancedMesh).getMatrixAt(instanceId, matrix)
  matrix.premultiply(object.matrixWorld)
  if (positions && !geometry.boundingSphere) geometry.computeBoundingSphere()
  yield (geometry?.boundingSphere?.center.clone() ?? new Vector3()).applyMatrix4(matrix)
  if (!positions) return

  const corners = isMesh ? 3 : 1
  const count = Math.floor((geometry.index ?? positions).count / corners)
  const vertex = new Vector3()
  for (let element = 0; element < count; element += Math.ceil(count / MAX_TRIES)) {
    const centre = new Vector3()
    for (let corner = element * corners; corner < (element + 1) * corners; corner++) {
      const index = geometry.index?.getX(corner) ?? corner
      if (isMesh) (object as Mesh).getVertexPosition(index, vertex)
      else vertex.fromBufferAttribute(positions, index)
      centre.add(vertex)
    }
    yield centre.divideScalar(corners).applyMatrix4(matrix)
  }
}

/** A three scene, as a test sees it. */
export class ThreeTestStage implements TestStage {
  /** Resolves once the code for pointer events has loaded. */
  readonly ready: Promise<unknown>
  private readonly caster: StageCaster
  /** A hit that comes before the real ones, for an object that is covered or out of view. */
  private forced: Intersection | undefined

  constructor(private readonly stage: Stage) {
    this.caster = new StageCaster(stage)
    const picking = new Promise<Picking>(resolve => withPicking(stage, resolve))
    this.ready = Promise.all([picking.then(this.interceptCasts), loadCaster()])
  }

  get root(): Scene {
    return this.stage.scene
  }
  get camera(): Camera {
    return this.stage.camera
  }
  get target(): FrameTarget {
    return this.stage.target
  }

  get canvas(): HTMLCanvasElement | undefined {
    const canvas = this.stage.surface?.canvas
    return canvas?.parentElement ? canvas : undefined
  }

  /** three takes spaces and dots out of glTF names, and keeps the original in `userData`. */
  namesOf({ name, userData }: Object3D): string[] {
    return typeof userData.name === 'string' ? [name, userData.name] : [name]
  }

  describe(object: Object3D): SceneGraphNode {
    const { type, name, visible, position, rotation, scale, geometry } = object as Mesh
    const material = [(object as Mesh).material].flat()[0]
    const { color } = (material ?? object) as Partial<MeshBasicMaterial>
    return {
      type,
      name,
      visible,
      position: position.toArray(),
      rotation: [rotation.x, rotation.y, rotation.z],
      scale: scale.toArray(),
      geometry: geometry?.type,
      material: material?.type,
      color: color?.isColor ? `#${color.getHexString()}` : undefined,
    }
  }

  isHit({ x, y }: CanvasPoint): boolean {
    return this.caster.fromScreen(x, y).length > 0
  }

  aim(object: Object3D, instanceId: number = 0): CanvasPoint {
    if (isWithinExcluded(object)) {
      throw new DioramaError(
        'invalid-option',
        `"${object.name || object.type}" gets no pointer events: it, or an ` +
          'object above it, is invisible, a helper or not pickable. Show it, or pick another.',
      )
    }
    const drawn = flatten(object).filter(each => 'geometry' in each && !isWithinExcluded(each))
    const first = (drawn[0] ?? object) as InstancedMesh
    if (first.isInstancedMesh) expectNumber('instanceId', instanceId, 0, first.count - 1, 'invalid-option')
    this.root.updateMatrixWorld()
    return this.findInView(drawn, instanceId) ?? this.force(first, instanceId)
  }

  release(): void {
    this.forced = undefined
  }

  private findInView(objects: Object3D[], instanceId: number): CanvasPoint | undefined {
    let tries = 0
    for (const object of objects) {
      for (const world of pointsOn(object, instanceId)) {
        if (tries++ > MAX_TRIES) return undefined
        const point = this.toCanvas(world)
        const hits = this.caster.fromScreen(point.x, point.y)
        const hit = hits.find(each => each.object === object || !isThin(each.object))
        if (hit?.object === object && (hit.instanceId ?? instanceId) === instanceId) return point
      }
    }
    return undefined
  }

  private force(object: InstancedMesh, instanceId: number): CanvasPoint {
    const point = pointsOn(object, instanceId).next().value!
    const distance = this.camera.getWorldPosition(new Vector3()).distanceTo(point)
    this.forced = { object, point, distance, instanceId: object.isInstancedMesh ? instanceId : undefined }
    return this.toCanvas(point)
  }

  /** The pixel of the canvas that is nearest to a world point. */
  private toCanvas(world: Vector3): CanvasPoint {
    const { size } = this.stage
    const { x, y } = projectToScreen(world, this.stage.updateCamera(), size, { x: 0, y: 0, depth: 0, isVisible: false })
    const clamp = (value: number, max: number): number => Math.min(Math.max(Math.round(value) || 0, 0), max)
    return { x: clamp(x, size.width), y: clamp(y, size.height) }
  }

  private readonly interceptCasts = ({ objectEvents }: Picking): void => {
    const caster = objectEvents['caster']
    caster.fromScreen = (...args) => {
      const hits = StageCaster.prototype.fromScreen.apply(caster, args)
      const { forced } = this
      if (!forced || !isWithin(forced.object, this.root) || isWithinExcluded(forced.object)) return hits
      // A real hit has more to tell, such as its `uv`.
      const real = hits.find(hit => hit.object === forced.object && hit.instanceId === forced.instanceId)
      return [real ?? forced, ...hits.filter(hit => hit !== real)]
    }
  }
}
