type Method = (...args: unknown[]) => unknown

/**
 * A guest engine's use of another's WebGL context. Each engine remembers the state that it left GL in, so both must be
 * told when the context changes hands. Guards may nest; only the outermost costs anything.
 */
export class GLStateGuard {
  private depth: number = 0

  constructor(
    private readonly onEnter: () => void,
    private readonly onLeave: () => void,
  ) {}

  get isTaken(): boolean {
    return this.depth > 0
  }

  enter(): void {
    if (this.depth++ === 0) this.onEnter()
  }

  leave(): void {
    try {
      if (this.depth === 1) this.onLeave()
    } finally {
      this.depth--
    }
  }

  run<T>(work: () => T): T {
    this.enter()
    try {
      return work()
    } finally {
      this.leave()
    }
  }

  /** Makes methods of the guest's own renderer take a turn when they are called outside one, as by the app. */
  guard<T extends object>(object: T, names: readonly string[]): void {
    const methods = object as Record<string, Method>
    for (const name of names) {
      const method = methods[name]!
      methods[name] = (...args) =>
        this.isTaken ? method.apply(object, args) : this.run(() => method.apply(object, args))
    }
  }
}
