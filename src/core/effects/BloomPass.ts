import { Vector2 } from 'three'
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js'

/** three's bloom, which here frees all that it made. */
export class BloomPass extends UnrealBloomPass {
  constructor() {
    super(new Vector2(1, 1), 0.5, 0.4, 0.8)
  }

  override dispose(): void {
    super.dispose()
    this.materialHighPassFilter.dispose()
  }
}
