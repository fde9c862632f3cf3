import { Vector2 } from 'three'
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js'
import { materialsOfPass } from '../internals/passes'

/** three's bloom, which here frees all that it made. */
export class BloomPass extends UnrealBloomPass {
  constructor() {
    super(new Vector2(1, 1), 0.5, 0.4, 0.8)
  }

  override dispose(): void {
    super.dispose()
    for (const material of materialsOfPass(this)) material.dispose()
  }
}
