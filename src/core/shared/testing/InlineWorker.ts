type Listener = ((event: { data: unknown }) => void) | undefined

/** A worker's global scope, as far as three's decoders use it. */
interface Scope {
  onmessage: Listener
  postMessage: (data: unknown) => void
  addEventListener: (type: string, listener: Listener) => void
}

/** Draco's worker looks these up on `self`. */
const TYPED_ARRAYS = { Float32Array, Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array }

/** Runs the script of a Draco or KTX2 worker on this thread, since simulated DOMs have no workers. */
export class InlineWorker {
  onmessage: Listener
  private readonly started: Promise<Scope>

  constructor(url: string) {
    this.started = this.start(url)
  }

  postMessage(data: unknown): void {
    void this.started.then(scope => scope.onmessage?.({ data }))
  }

  addEventListener(type: string, listener: Listener): void {
    if (type === 'message') this.onmessage = listener
  }

  terminate(): void {
    this.onmessage = undefined
  }

  private async start(url: string): Promise<Scope> {
    const script = await (await fetch(url)).text()
    const scope: Scope = {
      ...TYPED_ARRAYS,
      onmessage: undefined,
      postMessage: data => this.onmessage?.({ data }),
      addEventListener(type, listener) {
        if (type === 'message') scope.onmessage = listener
      },
    }
    // With `process` in sight, the decoders would take this for Node and look for their files on disk.
    new Function('self', 'process', `with (self) { ${script}\n}`)(scope, undefined)
    return scope
  }
}
