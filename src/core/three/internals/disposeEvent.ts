import type { Object3D } from 'three'

/** Fires the event that is all of `Object3D.dispose`, a method that three has from 0.186. */
export function dispatchDispose(object: Object3D): void {
  object.dispatchEvent({ type: 'dispose' } as never)
}
