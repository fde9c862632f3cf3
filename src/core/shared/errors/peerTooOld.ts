import { DioramaError } from './DioramaError'

/** The error for one feature that the installed engine cannot do. `version` is the first release that can. */
export function peerTooOld(feature: string, peer: 'three' | 'pixi.js', version: string): DioramaError {
  const remedy = `Run "npm install ${peer}@latest", or leave the feature out.`
  return new DioramaError('peer-too-old', `${feature} needs ${peer} ${version} or later. ${remedy}`)
}
