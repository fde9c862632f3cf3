/** An `Object3D`, described here because code that also runs without three calls this. */
export interface Dispatcher {
  dispatchEvent: (event: never) => void
}

/** Fires the event that is all of `Object3D.dispose`, a method that three has from 0.186. */
export function dispatchDispose(object: Dispatcher): void {
  object.dispatchEvent({ type: 'dispose' } as never)
}
