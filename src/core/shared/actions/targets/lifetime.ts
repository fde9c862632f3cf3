type Listen = (event: string, listener: () => void) => void

interface Mortal {
  destroyed?: boolean
  isObject3D?: boolean
  isMaterial?: boolean
  addEventListener: Listen
  removeEventListener: Listen
  on: Listen
  off: Listen
}

const isThree = (target: object): boolean => !!((target as Mortal).isObject3D || (target as Mortal).isMaterial)
const isPixi = (target: object): boolean => 'isRenderGroup' in target

/**
 * Whether it is an object of either engine, whose vectors are never replaced, and which must not be used through a
 * proxy.
 */
export const isEngineObject = (target: object): boolean => isPixi(target) || isThree(target)

export const isDestroyed = (target: object): boolean => isPixi(target) && !!(target as Mortal).destroyed

/** Calls back when a Pixi container is destroyed or a three object disposed. Returns a function that stops. */
export function onDestroyed(target: object, listener: () => void): () => void {
  const mortal = target as Mortal
  if (isPixi(target)) {
    mortal.on('destroyed', listener)
    return () => mortal.off('destroyed', listener)
  }
  if (!isThree(target)) return () => {}
  mortal.addEventListener('dispose', listener)
  return () => mortal.removeEventListener('dispose', listener)
}
