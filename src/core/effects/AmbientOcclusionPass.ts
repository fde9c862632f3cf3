import { PerspectiveCamera, Scene } from 'three'
import { GTAOPass } from 'three/addons/postprocessing/GTAOPass.js'
import { drawSolidsOnly } from './drawSolidsOnly'
import type { EffectFrame } from './EffectFrame'
import { followProjection } from './followProjection'

/** three's ground-truth ambient occlusion, which here follows the view and frees all that it made. */
export class AmbientOcclusionPass extends GTAOPass {
  readonly uniforms = { intensity: { value: 1 }, radius: this.gtaoMaterial.uniforms.radius!, thickness: this.gtaoMaterial.uniforms.thickness! }

  constructor() {
    super(new Scene(), new PerspectiveCamera(), 1, 1)
    this.uniforms.radius.value = 0.5
    drawSolidsOnly(this, () => this.scene)
  }

  follow({ scene, camera }: EffectFrame): void {
    this.scene = scene
    followProjection(this.gtaoMaterial, this.camera = camera)
    this.blendIntensity = this.uniforms.intensity.value
  }

  override dispose(): void {
    super.dispose()
    this.gtaoMaterial.dispose()
    this.blendMaterial.dispose()
  }
}
