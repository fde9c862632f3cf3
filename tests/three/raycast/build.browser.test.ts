import { Mesh, Raycaster, TorusKnotGeometry, Vector3 } from 'three'
import { expect, it, vi } from 'vitest'
import { Caster } from '../../../src/core/three/raycast/Caster'
import { countTests } from './support/countTests'
import { expectSameHits } from './support/expectSameHits'

it('builds a tree in a browser with neither a worker nor an animation frame', async () => {
  const worker = vi.spyOn(window, 'Worker')
  const frame = vi.spyOn(window, 'requestAnimationFrame')
  const roots = [new Mesh(new TorusKnotGeometry(1, 0.4, 500, 100))]
  const raycaster = new Raycaster(new Vector3(1.4, 0.1, 5), new Vector3(0, 0, -1))
  const expected = raycaster.intersectObjects(roots)
  const caster = new Caster()
  expect(expected).not.toHaveLength(0)
  expectSameHits(caster.cast(raycaster, roots, true), expected)
  await caster.settled()
  expect(countTests(() => expectSameHits(caster.cast(raycaster, roots, true), expected))).toBeLessThan(500)
  expect(worker).not.toHaveBeenCalled()
  expect(frame).not.toHaveBeenCalled()
})
