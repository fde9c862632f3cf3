/** Objects that are needed for one draw, and reused in the next. */
export class Pool<T> {
  private readonly items: T[] = []
  private used: number = 0

  constructor(private readonly create: () => T) {}

  take(): T {
    return (this.items[this.used++] ??= this.create())
  }

  reset(): void {
    this.used = 0
  }

  /** Lets go of those that this draw did not need, and so of what they refer to. */
  trim(): void {
    this.items.length = this.used
  }
}
