import { REVISION } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'

/** The error for a feature that rests on something inside three which the installed release has changed. */
export function peerTooNew(feature: string): DioramaError {
  const remedy = 'Update vue-diorama, or install an earlier three.'
  return new DioramaError('peer-too-new', `${feature} does not work with three 0.${REVISION}. ${remedy}`)
}
