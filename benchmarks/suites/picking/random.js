import { Vector3 } from 'three'

let seed = 1

/** From -1 to 1. It is seeded, so every page gets the same scene and the same rays. */
export const random = () => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * 2 - 1
export const randomVector = reach => new Vector3(random(), random(), random()).multiplyScalar(reach)
