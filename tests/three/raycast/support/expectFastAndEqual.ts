import type { Object3D, Raycaster } from 'three'
import { expect } from 'vitest'
import type { Caster } from '../../../../src/core/three/raycast/Caster'
import { countTests } from './countTests'
import { expectSameHits } from './expectSameHits'
import { settle } from './settle'

/**
 * Holds the caster to three's answers before and after its trees are built, and to `share` of three's work after.
 * `prepareThree` runs once the caster has answered. Returns the number of hits.
 */
export async function expectFastAndEqual(
  caster: Caster,
  object: Object3D,
  rays: Raycaster[],
  share: number,
  prepareThree?: () => void,
): Promise<number> {
  const roots = [object]
  const castAll = (): ReturnType<Caster['cast']>[] => rays.map(ray => caster.cast(ray, roots, true))
  caster.touch()
  const before = castAll()
  await settle(caster)
  let after = before
  let expected = before
  const work = countTests(() => {
    after = castAll()
  })
  prepareThree?.()
  const plainWork = countTests(() => {
    expected = rays.map(ray => ray.intersectObject(object))
  })
  expected.forEach((hits, i) => {
    expectSameHits(before[i]!, hits)
    expectSameHits(after[i]!, hits)
  })
  expect(work).toBeLessThanOrEqual(plainWork * share)
  return expected.flat().length
}
