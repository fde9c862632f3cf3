/** Typed events. Emitting allocates nothing, and listeners may come and go meanwhile. */
export class Emitter<Events> {
  private readonly listeners: { [Name in keyof Events]?: readonly ((payload: Events[Name]) => void)[] } = {}

  /** Adds a listener, and returns a function that removes it. */
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void {
    this.listeners[name] = [...(this.listeners[name] ?? []), listener]
    return () => {
      this.listeners[name] = this.listeners[name]?.filter(other => other !== listener)
    }
  }

  has(name: keyof Events): boolean {
    return !!this.listeners[name]?.length
  }

  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    const listeners = this.listeners[name]
    if (listeners) for (let i = 0; i < listeners.length; i++) listeners[i]!(payload)
  }
}
