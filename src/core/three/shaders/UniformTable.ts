import type { IUniform, Texture, Vector3 } from 'three'
import { invalidValueError } from '../../shared/errors/validation'
import { unknownName } from '../../shared/errors/unknownName'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { isMath } from '../objects/setMath'
import { fingerprint } from '../../shared/props/fingerprint'
import { declaredUniforms } from './declaredUniforms'
import { toUniformValue, zeroOf } from './toUniformValue'

/** Uniforms by name, each a value or `{ value }`. */
export type UniformValues = Readonly<Record<string, unknown>>

interface Applied {
  print: unknown[]
  /** What it held before. */
  base: unknown
}

const copyOf = (value: unknown): unknown => (isMath(value) ? (value as unknown as Vector3).clone() : value)
const valueOf = (entry: unknown): unknown =>
  typeof entry === 'object' && entry && 'value' in entry ? entry.value : entry

/** Writes a user's values into a set of uniforms: checked, in place, and only when they change. */
export class UniformTable {
  private types: Map<string, string> = new Map()
  private readonly applied: Map<string, Applied> = new Map()
  private readonly textures: Map<string, DisposableScope> = new Map()

  /** `onNewName` is called when a uniform joins that the program has not been given so far. */
  constructor(
    readonly cells: Record<string, IUniform>,
    private readonly onNewName: () => void = () => {},
  ) {}

  /** Adds the uniforms that GLSL declares. */
  declare(source: string): void {
    const types = declaredUniforms(source)
    for (const [name, type] of types) {
      const value = zeroOf(type)
      if (value === undefined || (this.cells[name] && (this.types.get(name) ?? type) === type)) continue
      this.cells[name] = { value }
      this.applied.delete(name)
    }
    this.types = types
  }

  has(name: string): boolean {
    return Object.hasOwn(this.cells, name) || this.types.has(name)
  }

  /** Sets one until `apply` brings another value for it. */
  set(name: string, value: unknown): void {
    if (!this.has(name)) throw unknownName('uniform', name, [...Object.keys(this.cells), ...this.types.keys()])
    if (
      this.types.get(name)?.match(/^\w*sampler\w*$/) &&
      value !== null &&
      !(value as Texture | undefined)?.isTexture
    ) {
      throw invalidValueError(`The uniform "${name}"`, value, 'a Texture or null; useTexture loads one from a URL')
    }
    this.write(name, toUniformValue(this.cells[name]?.value, value, name))
  }

  /**
   * Brings it up to date with a shader's own values and, over them, a user's. What neither has any longer goes back.
   * A bad value does not hold up the others: its error is thrown last.
   */
  apply(own: UniformValues | undefined, given: UniformValues | undefined): void {
    for (const values of [own, given]) {
      if (values != null && (typeof values !== 'object' || Array.isArray(values)))
        throw invalidValueError('uniforms', values, 'an object such as { amount: 0.5 }')
    }
    const wanted = new Map<string, unknown>()
    for (const [name, entry] of Object.entries(own ?? {})) {
      const value = valueOf(entry)
      if (value === undefined) continue
      if (!this.has(name)) this.write(name, null)
      // `{ value: null }` stands for "set later" whatever the type.
      if (value !== null || this.cells[name]?.value?.isTexture) wanted.set(name, value)
    }
    for (const [name, entry] of Object.entries(given ?? {}))
      if (valueOf(entry) !== undefined) wanted.set(name, valueOf(entry))
    for (const name of this.applied.keys()) if (!wanted.has(name)) this.revert(name)

    let failure: unknown
    for (const [name, value] of wanted) {
      const applied = this.applied.get(name) ?? { print: [], base: copyOf(this.cells[name]?.value) }
      this.applied.set(name, applied)
      try {
        if (fingerprint(value, applied.print)) this.set(name, value)
      } catch (cause) {
        failure ??= cause
      }
    }
    if (failure) throw failure
  }

  dispose(): void {
    for (const disposables of this.textures.values()) disposables.dispose()
  }

  private revert(name: string): void {
    const { base } = this.applied.get(name)!
    this.applied.delete(name)
    if (base !== undefined) this.write(name, base)
  }

  private write(name: string, value: unknown): void {
    const cell = this.cells[name]
    if (cell) {
      cell.value = value
    } else {
      this.cells[name] = { value }
      this.onNewName()
    }
    const before = this.textures.get(name)
    this.textures.delete(name)
    if ((value as Texture | null)?.isTexture)
      this.textures
        .set(name, new DisposableScope())
        .get(name)!
        .retain(value as Texture)
    before?.dispose()
  }
}
