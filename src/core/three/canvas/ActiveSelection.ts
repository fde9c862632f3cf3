import type { DioramaError } from '../../shared/errors/DioramaError'
import { unknownName } from '../../shared/errors/unknownName'

/** Which scene or camera is active: the one that is asked for, else the first declared, else the default. */
export class ActiveSelection<T extends { name: string }> {
  /** An instance, or the name of a declared one. */
  wanted: T | string | undefined
  readonly declared: T[] = []
  private readonly orders: number[] = []
  active: T

  constructor(
    private readonly kind: string,
    private readonly fallback: () => T,
    private readonly isEligible: (item: T) => boolean = () => true,
  ) {
    this.active = fallback()
  }

  declare(item: T, order: number): void {
    const index = this.orders.findLastIndex(other => other < order) + 1
    this.declared.splice(index, 0, item)
    this.orders.splice(index, 0, order)
  }

  withdraw(item: T): void {
    const index = this.declared.indexOf(item)
    this.declared.splice(index, 1)
    this.orders.splice(index, 1)
  }

  /** Chooses anew. An unknown name keeps the active one, if that is still declared. */
  update(): void {
    const { wanted, declared, active } = this
    const asked =
      typeof wanted === 'string'
        ? (declared.find(item => item.name === wanted && this.isEligible(item)) ??
          declared.find(item => item.name === wanted) ??
          declared.find(item => item === active))
        : wanted
    this.active = asked ?? declared.find(this.isEligible) ?? this.fallback()
  }

  /** What is wrong with `wanted`, if anything. */
  get error(): DioramaError | undefined {
    if (typeof this.wanted !== 'string' || this.active.name === this.wanted) return undefined
    return unknownName(
      this.kind,
      this.wanted,
      this.declared.map(item => item.name),
      `Declare it inside the canvas with that name, or pass an instance.`,
    )
  }
}
