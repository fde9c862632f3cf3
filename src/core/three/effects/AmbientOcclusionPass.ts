import { PerspectiveCamera, Scene } from 'three'
import { GTAOPass } from 'three/addons/postprocessing/GTAOPass.js'
import type { DioramaError } from '../../shared/errors/DioramaError'
import { materialsOfPass, occlusionUniforms, setOcclusionCamera } from '../internals/passes'
import { peerTooNew } from '../internals/peerTooNew'
import { drawSolidsOnly } from './drawSolidsOnly'
import type { EffectFrame } from './EffectFrame'

/** three's ground-truth ambient occlusion, which here follows the view and frees all that it made. */
export class AmbientOcclusionPass extends GTAOPass {
  readonly uniforms = { intensity: { value: 1 }, ...occlusionUniforms(this) }
  readonly failure: DioramaError | undefined = this.uniforms.radius ? undefined : peerTooNew('Ambient occlusion')

  constructor() {
    super(new Scene(), new PerspectiveCamera(), 1, 1)
    this.updateGtaoMaterial({ radius: 0.5 })
    drawSolidsOnly(this, () => this.scene)
  }

  follow({ scene, camera }: EffectFrame): void {
    this.scene = scene
    setOcclusionCamera(this, camera)
    this.blendIntensity = this.uniforms.intensity.value
  }

  override dispose(): void {
    super.dispose()
    for (const material of materialsOfPass(this)) material.dispose()
  }
}
