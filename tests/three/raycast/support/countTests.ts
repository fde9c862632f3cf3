import { Ray, Sphere } from 'three'

type Methods = Record<string, (...args: unknown[]) => unknown>

const counted = [
  [Ray, 'intersectTriangle'],
  [Ray, 'distanceSqToPoint'],
  [Ray, 'distanceSqToSegment'],
  [Sphere, 'applyMatrix4'],
] as const

/** How many triangles, points, segments and bounding spheres three tests during a call. */
export function countTests(run: () => unknown): number {
  let count = 0
  const restores = counted.map(([type, name]) => {
    const methods = type.prototype as unknown as Methods
    const original = methods[name]!
    methods[name] = function (...args) {
      count++
      return original.apply(this, args)
    }
    return () => {
      methods[name] = original
    }
  })
  try {
    run()
  } finally {
    restores.forEach(restore => restore())
  }
  return count
}
