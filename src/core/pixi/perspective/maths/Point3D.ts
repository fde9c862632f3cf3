import { invalidValueError } from '../../../shared/errors/validation'

/** Three numbers: `{ x, y, z }`, `[x, y, z]`, or one for all. Axes that an object leaves out take their default. */
export type Point3DLike = { readonly x?: number; readonly y?: number; readonly z?: number } | readonly number[] | number

/** Three numbers of a 3D transform. */
export class Point3D {
  /** It is kept in `values`, from `at`. */
  constructor(
    private readonly name: string,
    private readonly initial: number,
    private readonly values: Float64Array,
    private readonly at: number,
    private readonly observer: { changed: () => void },
  ) {
    values.fill(initial, at, at + 3)
  }

  /** The first coordinate. */
  get x(): number {
    return this.values[this.at]!
  }
  set x(x: number) {
    this.set(x, this.y, this.z)
  }
  /** The second coordinate. */
  get y(): number {
    return this.values[this.at + 1]!
  }
  set y(y: number) {
    this.set(this.x, y, this.z)
  }
  /** The third coordinate. */
  get z(): number {
    return this.values[this.at + 2]!
  }
  set z(z: number) {
    this.set(this.x, this.y, z)
  }

  /** Throws a `DioramaError`, with nothing changed, unless all are finite. */
  set(x: number, y: number = x, z: number = x): this {
    const { values, at } = this
    if (!(Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z)))
      throw invalidValueError(this.name, [x, y, z], 'three finite numbers')
    if (x === values[at] && y === values[at + 1] && z === values[at + 2]) return this
    values[at] = x
    values[at + 1] = y
    values[at + 2] = z
    this.observer.changed()
    return this
  }

  /** Takes another's values. */
  copyFrom(point: Point3DLike): this {
    if (typeof point === 'number') return this.set(point)
    if (Array.isArray(point) && point.length === 3) return this.set(point[0], point[1] ?? NaN, point[2] ?? NaN)
    const { x, y, z } = (point ?? {}) as Partial<Point3D>
    if ((x ?? y ?? z) === undefined)
      throw invalidValueError(this.name, point, '[x, y, z], { x, y, z }, or one number for all')
    return this.set(x ?? this.initial, y ?? this.initial, z ?? this.initial)
  }
}
