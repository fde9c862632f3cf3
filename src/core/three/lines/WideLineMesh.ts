import { Color, Vector3 } from 'three'
import { Line2 } from 'three/addons/lines/Line2.js'
import type { LineGeometry } from 'three/addons/lines/LineGeometry.js'
import { LineMaterial } from 'three/addons/lines/LineMaterial.js'
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js'
import { DioramaError } from '../../shared/errors/DioramaError'
import { invalidValueError, expectNumber, expectPositive } from '../../shared/errors/validation'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { setColor } from '../objects/setColor'
import { dispatchDispose } from '../internals/disposeEvent'
import { clearSegments, segmentBuffer } from '../internals/wideLines'
import { countFlat } from '../objects/countFlat'
import { readVector } from '../objects/readVector'
import { toSegments } from './toSegments'
import type { LineLook, LinePath } from './WideLineOptions'

const point = /* @__PURE__ */ new Vector3()
const tint = /* @__PURE__ */ new Color()

function flatten(
  name: string,
  list: unknown,
  isFlat: boolean,
  read: (item: unknown, label: string) => Vector3 | Color,
): ArrayLike<number> {
  if (isFlat) {
    countFlat(name, list as ArrayLike<number>, 3)
    return list as ArrayLike<number>
  }
  if (!Array.isArray(list)) throw invalidValueError(name, list, 'an array with an item for each point')
  const numbers = new Float32Array(list.length * 3)
  list.forEach((item, index) => read(item, `${name}[${index}]`).toArray(numbers, index * 3))
  return numbers
}

/** three's `Line2`, whose points can be replaced by any number of others. */
export class WideLineMesh extends Line2 {
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly strokes: LineSegmentsGeometry

  constructor() {
    super(new LineSegmentsGeometry().setPositions(new Float32Array()) as LineGeometry, new LineMaterial())
    this.strokes = this.disposables.own(this.geometry)
    this.disposables.own(this.material)
  }

  /** Changes nothing if a point or a colour is refused. */
  setPath({ points: given, colors, closed, segments }: LinePath): void {
    const { strokes, material } = this
    const points = given ?? []
    const positions = flatten(
      'points',
      points,
      typeof points[0] === 'number' || ArrayBuffer.isView(points),
      (item, label) => readVector(point, item, label),
    )
    const tints =
      colors && flatten('colors', colors, ArrayBuffer.isView(colors), (item, label) => setColor(tint, item, label))
    if (tints && tints.length !== positions.length)
      throw new DioramaError(
        'invalid-prop',
        `The line has ${positions.length / 3} points and ${tints.length / 3} colors. Give one colour for each point.`,
      )
    const joining = segments ? 'pairs' : closed ? 'closed' : 'open'
    const ends = toSegments(positions, joining)
    const endColors = tints && toSegments(tints, joining)

    if (
      ends.length === strokes.instanceCount * 6 &&
      !!endColors === material.vertexColors &&
      this.refill('positions', ends) &&
      (!endColors || this.refill('colors', endColors))
    ) {
      strokes.computeBoundingBox()
      strokes.computeBoundingSphere()
    } else {
      clearSegments(strokes)
      strokes.setPositions(ends)
      if (endColors) strokes.setColors(endColors)
      material.vertexColors = !!endColors
      material.needsUpdate = true
    }
    this.measure(ends)
  }

  setLook(look: LineLook): void {
    const dashSize = expectPositive('dashSize', look.dashSize ?? 0.2)
    const opacity = expectNumber('opacity', look.opacity ?? 1, 0, 1)
    const values = {
      linewidth: expectNumber('width', look.width ?? 2, 0),
      gapSize: expectNumber('gapSize', look.gapSize ?? dashSize, 0),
      dashOffset: expectNumber('dashOffset', look.dashOffset ?? 0),
      color: setColor(new Color(), look.color ?? 'white', 'color'),
    }
    const transparent = opacity < 1
    if (this.material.transparent !== transparent) this.material.needsUpdate = true
    Object.assign(this.material, {
      ...values,
      dashSize,
      opacity,
      transparent,
      dashed: !!look.dashed,
      worldUnits: !!look.worldUnits,
      depthTest: look.depthTest ?? true,
    })
    // Culling goes by the points alone, and would drop a thick line whose points are just out of view.
    this.frustumCulled = !look.worldUnits
  }

  override dispose(): void {
    dispatchDispose(this)
    this.disposables.dispose()
  }

  /** The distances along the line, for dashes. three's own way makes a new buffer each time. */
  private measure(ends: Float32Array): void {
    const buffer = segmentBuffer(this.strokes, 'distances')
    if (!buffer) return void this.computeLineDistances()
    const { array } = buffer
    for (let at = 0, sum = 0; at < ends.length; at += 6) {
      array[at / 3] = sum
      array[at / 3 + 1] = sum += Math.hypot(
        ends[at + 3]! - ends[at]!,
        ends[at + 4]! - ends[at + 1]!,
        ends[at + 5]! - ends[at + 2]!,
      )
    }
    buffer.needsUpdate = true
  }

  /** Returns whether there was a buffer to write to. */
  private refill(kind: 'positions' | 'colors', values: Float32Array): boolean {
    const buffer = segmentBuffer(this.strokes, kind)
    if (buffer) buffer.set(values, 0).needsUpdate = true
    return !!buffer
  }
}
