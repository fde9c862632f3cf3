import type { Bounds, Container } from 'pixi.js'
import type { Point2D, Rect } from '../viewport/Rect'
import { invalidValueError, expectOneOf } from '../../shared/errors/validation'
import { markChanged } from '../internals/containers'
import { frameContainer } from '../internals/projection/FrameContainer'
import { pixi } from '../canvas/loadPixi'
import { type Corners, QuadMap } from './maths/QuadMap'
import { lazyClass } from './lazyClass'
import { measureFlat } from './measureFlat'

/** `projective` keeps lines straight, as a tilted sheet does. `bilinear` spaces the content evenly along each edge. */
export type QuadMode = 'projective' | 'bilinear'
/** `{ x, y }` or `[x, y]`. */
export type QuadPoint = Readonly<Point2D> | readonly number[]

/** The object of a `PixiQuad`. Its `toLocal` and `toGlobal` go between the content and the stage. */
export interface Quad extends Container {
  /**
   * Where the content's top left, top right, bottom right and bottom left go. Set it anew to change it.
   * @default null
   */
  get corners(): readonly Readonly<Point2D>[] | null
  set corners(corners: readonly QuadPoint[] | null)
  /** How the content is stretched between `corners`. @default 'projective' */
  mode: QuadMode
  /** The rectangle of the content that goes to `corners`. @default the content's bounds */
  source: Readonly<Rect> | null
  /** Without `corners`: where the content's horizontal lines meet. @default null */
  get vanishingX(): Readonly<Point2D> | null
  set vanishingX(point: QuadPoint | null)
  /** Without `corners`: where the content's vertical lines meet. @default null */
  get vanishingY(): Readonly<Point2D> | null
  set vanishingY(point: QuadPoint | null)
}

function toPoint(name: string, point: QuadPoint): Point2D {
  const { x, y } = Array.isArray(point) ? { x: point[0], y: point[1] } : ((point ?? {}) as Point2D)
  if (Number.isFinite(x) && Number.isFinite(y)) return Object.freeze({ x, y })
  throw invalidValueError(name, point, '[x, y] or { x, y }, with finite numbers')
}

function toCorners(corners: readonly QuadPoint[]): Corners {
  if (!Array.isArray(corners) || corners.length !== 4)
    throw invalidValueError('corners', corners, 'four points: top left, top right, bottom right and bottom left')
  return Object.freeze(corners.map((corner, i) => toPoint(`corners[${i}]`, corner))) as Corners
}

function toSource(source: Rect): Rect {
  const { x, y, width, height } = source
  if ([x, y, width, height].every(Number.isFinite)) return Object.freeze({ x, y, width, height })
  throw invalidValueError('source', source, '{ x, y, width, height } with finite numbers')
}

interface Settings {
  corners: Corners | null
  mode: QuadMode
  source: Rect | null
  vanishingX: Point2D | null
  vanishingY: Point2D | null
}

export const quad = /* @__PURE__ */ lazyClass(
  (): new () => Quad =>
    class Quad extends frameContainer() {
      private readonly settings: Settings = {
        corners: null,
        mode: 'projective',
        source: null,
        vanishingX: null,
        vanishingY: null,
      }
      private readonly content: Bounds = new pixi.Bounds()

      constructor() {
        const map = new QuadMap()
        super(map, () => {
          const { corners, mode, source, vanishingX, vanishingY } = this.settings
          if (corners) map.setCorners(corners, source ?? measureFlat(this, this.content), mode === 'bilinear')
          else map.setVanishing(vanishingX, vanishingY)
        })
      }

      get corners(): Corners | null {
        return this.settings.corners
      }
      set corners(corners: readonly QuadPoint[] | null) {
        this.change('corners', corners == null ? null : toCorners(corners))
      }
      get mode(): QuadMode {
        return this.settings.mode
      }
      set mode(mode: QuadMode) {
        this.change('mode', expectOneOf('mode', mode, ['projective', 'bilinear'] as const))
      }
      get source(): Rect | null {
        return this.settings.source
      }
      set source(source: Rect | null) {
        this.change('source', source == null ? null : toSource(source))
      }
      get vanishingX(): Point2D | null {
        return this.settings.vanishingX
      }
      set vanishingX(point: QuadPoint | null) {
        this.change('vanishingX', point == null ? null : toPoint('vanishingX', point))
      }
      get vanishingY(): Point2D | null {
        return this.settings.vanishingY
      }
      set vanishingY(point: QuadPoint | null) {
        this.change('vanishingY', point == null ? null : toPoint('vanishingY', point))
      }

      private change<Key extends keyof Settings>(key: Key, value: Settings[Key]): void {
        this.settings[key] = value
        markChanged(this)
      }
    },
)
