import { vi } from 'vitest'
import type { Caster } from '../../../../src/core/three/raycast/Caster'

/** Steps the fake clock until every tree is built. */
export async function settle(caster: Caster): Promise<void> {
  let done = false
  void caster.settled().then(() => {
    done = true
  })
  while (!done) await vi.runAllTimersAsync()
}
