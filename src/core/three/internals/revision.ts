import { REVISION } from 'three'

/** Whether three is older than 0.`revision`. It is for past behaviour that no feature check can tell. */
export function isThreeBefore(revision: number): boolean {
  return parseInt(REVISION) < revision
}
