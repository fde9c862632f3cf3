import {
  type Camera,
  type Intersection,
  type Line,
  type Object3D,
  type OrthographicCamera,
  type Points,
  type PointsMaterial,
  type Ray,
  Raycaster,
  Vector3,
} from 'three'
import { isShownIn } from '../objects/isShownIn'
import { rayFromScreen } from '../canvas/screenSpace'
import type { Stage } from '../canvas/Stage'
import { viewAt } from '../canvas/viewAt'
import type { Caster } from '../raycast/Caster'
import { isWithinExcluded } from '../raycast/isWithinExcluded'

/** How near, in CSS pixels, the pointer must come to a line or a point. */
const REACH = 5

/** What a cast considers. */
export interface CastFilter {
  /** @default the active scene */
  roots?: readonly Object3D[]
  /** @default true */
  recursive?: boolean
  /** @default the camera's layers */
  layerMask?: number
  /** In world units. @default a few pixels from a screen point, 0.1 for any other ray */
  pointThreshold?: number
  lineThreshold?: number
}

let Fast: typeof Caster | undefined
let loading: Promise<void> | undefined

/** Starts loading the accelerated caster, which an app that picks nothing never downloads. */
export function loadCaster(): Promise<void> {
  return (loading ??= import('../raycast/Caster').then(
    ({ Caster }) => {
      Fast = Caster
    },
    () => {
      loading = undefined
    },
  ))
}

const vector = /* @__PURE__ */ new Vector3()
export const isThin = (object: Object3D): boolean => !!((object as Points).isPoints || (object as Line).isLine)

/** Casts rays into a stage's scene as it is now. Until the accelerated caster has loaded, three's own answers. */
export class StageCaster {
  readonly raycaster: Raycaster = new Raycaster()
  private fast: Caster | undefined
  private sceneRoots: readonly Object3D[] = []
  private roots: readonly Object3D[] = []
  private version: number = -1
  /** The lines and point clouds in the roots; undefined until looked for. */
  private thin: (Line | Points)[] | undefined

  constructor(private readonly stage: Stage) {}

  /** Through a point on the canvas, between the camera's clip planes, no farther than `far`. */
  fromScreen(x: number, y: number, filter: CastFilter = {}, far: number = Infinity): Intersection[] {
    const {
      raycaster,
      raycaster: { ray },
    } = this
    const lens = viewAt(this.stage, x, y)
    const { size } = lens
    this.prepare(filter, lens.camera)
    const camera = raycaster.camera as OrthographicCamera
    if (!Number.isFinite(x / size.width + y / size.height)) return []
    rayFromScreen(x - lens.x, y - lens.y, camera, size, ray)
    const slant = ray.direction.dot(camera.getWorldDirection(vector))
    raycaster.near = Math.max(camera.near ?? 0, 0) / slant
    raycaster.far = Math.min((camera.far ?? Infinity) / slant, far)

    const pixel = 2 / (camera.projectionMatrix.elements[5]! * size.height)
    const reachOf = (object: Object3D, distance: number): number => {
      const perPixel = pixel * (camera.isOrthographicCamera ? 1 : distance)
      const { size: dot = 0, sizeAttenuation } = (object as Points).material as PointsMaterial
      return Math.max(
        REACH * perPixel,
        (dot / 2) * (sizeAttenuation && !camera.isOrthographicCamera ? (pixel * size.height) / 2 : perPixel),
      )
    }
    // three takes one threshold for all: the widest that any needs. Each hit is then held to its own.
    let widest = 0
    for (const object of (this.thin ??= this.findThin())) {
      if (!object.geometry.boundingSphere) object.geometry.computeBoundingSphere()
      const { center, radius } = object.geometry.boundingSphere!
      const farthest =
        vector.copy(center).applyMatrix4(object.matrixWorld).distanceTo(ray.origin) +
        radius * object.matrixWorld.getMaxScaleOnAxis()
      widest = Math.max(widest, reachOf(object, Math.min(farthest, raycaster.far)) || 0)
    }
    return this.cast(filter, widest).filter(({ object, distance, distanceToRay, point }) => {
      const given = (object as Points).isPoints ? filter.pointThreshold : filter.lineThreshold
      if (!isThin(object) || given !== undefined) return true
      return (
        (distanceToRay === undefined
          ? ray.distanceToPoint(point)
          : distanceToRay * object.matrixWorld.getMaxScaleOnAxis()) <= reachOf(object, distance)
      )
    })
  }

  along(ray: Ray, filter: CastFilter = {}, far: number = Infinity): Intersection[] {
    this.prepare(filter, this.stage.updateCamera())
    Object.assign(this.raycaster, { near: 0, far }).ray.copy(ray)
    return this.cast(filter, 0.1)
  }

  /** Lets go of the scene. The caster can be used again. */
  dispose(): void {
    this.fast = this.thin = undefined
    this.roots = []
  }

  private prepare(filter: CastFilter, camera: Camera): void {
    const { stage, raycaster } = this
    if (this.sceneRoots[0] !== stage.scene) this.sceneRoots = [stage.scene]
    const roots = filter.roots ?? this.sceneRoots
    if (roots !== this.roots || stage.version !== this.version) {
      // A draw has brought the matrices up to date, unless something changed since.
      if (stage.target.isDirty) stage.scene.updateMatrixWorld()
      this.fast?.touch()
      this.thin = undefined
      this.roots = roots
      this.version = stage.version
    }
    raycaster.camera = camera
    raycaster.layers.mask = filter.layerMask ?? raycaster.camera.layers.mask
  }

  private findThin(): (Line | Points)[] {
    const found: (Line | Points)[] = []
    const visit = (object: Object3D): void => {
      if (isThin(object)) found.push(object as Line)
    }
    for (const root of this.roots) root.traverseVisible(visit)
    return found
  }

  private cast({ recursive = true, pointThreshold, lineThreshold }: CastFilter, threshold: number): Intersection[] {
    const { raycaster, roots } = this
    raycaster.params.Points.threshold = pointThreshold ?? threshold
    raycaster.params.Line.threshold = lineThreshold ?? threshold
    if (!Fast) void loadCaster()
    const hits = Fast
      ? (this.fast ??= new Fast()).cast(raycaster, roots, recursive)
      : raycaster.intersectObjects(roots as Object3D[], recursive).filter(({ object }) => !isWithinExcluded(object))
    // A list of targets may reach into a scene that is not the active one.
    const {
      scene,
      scenes: { declared },
    } = this.stage
    return roots === this.sceneRoots || !declared.length
      ? hits
      : hits.filter(({ object }) => !declared.some(other => other !== scene && isShownIn(other, object)))
  }
}
