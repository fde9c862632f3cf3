import { type IUniform, type Object3D, PerspectiveCamera, Scene, Vector3 } from 'three'
import { BokehPass } from 'three/addons/postprocessing/BokehPass.js'
import type { DioramaError } from '../../shared/errors/DioramaError'
import { adaptBokehPass, setBokehCamera } from '../internals/passes'
import { peerTooNew } from '../internals/peerTooNew'
import { drawSolidsOnly } from './drawSolidsOnly'
import type { EffectFrame } from './EffectFrame'

const point = /* @__PURE__ */ new Vector3()

/** three's bokeh, which here keeps a transparent background and can hold an object in focus. */
export class DepthOfFieldPass extends BokehPass {
  /** An object or a world point. */
  target: Object3D | Vector3 | undefined
  readonly failure: DioramaError | undefined = adaptBokehPass(this) ? undefined : peerTooNew('Depth of field')

  constructor() {
    super(new Scene(), new PerspectiveCamera(), { focus: 5, aperture: 0.003, maxblur: 0.01 })
    drawSolidsOnly(this, () => this.scene)
  }

  follow({ scene, camera }: EffectFrame): void {
    const { target } = this
    const uniforms = this.uniforms as Record<string, IUniform>
    this.scene = scene
    setBokehCamera(this, camera)
    uniforms.hasTarget!.value = !!target
    if (!target) return
    if (target instanceof Vector3) point.copy(target)
    else target.getWorldPosition(point)
    uniforms.targetDistance!.value = -point.applyMatrix4(camera.matrixWorldInverse).z
  }
}
