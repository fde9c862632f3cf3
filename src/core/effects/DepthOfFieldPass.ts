import { type IUniform, type Object3D, PerspectiveCamera, Scene, Vector3 } from 'three'
import { BokehPass } from 'three/addons/postprocessing/BokehPass.js'
import { drawSolidsOnly } from './drawSolidsOnly'
import type { EffectFrame } from './EffectFrame'
import { followProjection } from './followProjection'

const point = /* @__PURE__ */ new Vector3()

/** three's bokeh, which here keeps a transparent background and can hold an object in focus. */
export class DepthOfFieldPass extends BokehPass {
  /** An object or a world point. */
  target: Object3D | Vector3 | undefined

  constructor() {
    super(new Scene(), new PerspectiveCamera(), { focus: 5, aperture: 0.003, maxblur: 0.01 })
    const { materialBokeh: material } = this
    material.fragmentShader = material.fragmentShader
      .replace('gl_FragColor.a = 1.0;', '')
      .replace('( focus + viewZ )', '( ( hasTarget ? targetDistance : focus ) + viewZ )')
      .replace('uniform float focus;', 'uniform float focus, targetDistance;\nuniform bool hasTarget;')
    Object.assign(material.uniforms, { hasTarget: { value: false }, targetDistance: { value: 0 }, maxBlur: material.uniforms.maxblur })
    drawSolidsOnly(this, () => this.scene)
  }

  follow({ scene, camera }: EffectFrame): void {
    const { target } = this
    const uniforms = this.uniforms as Record<string, IUniform>
    this.scene = scene
    followProjection(this.materialBokeh, this.camera = camera)
    uniforms.hasTarget!.value = !!target
    if (!target) return
    if (target instanceof Vector3) point.copy(target)
    else target.getWorldPosition(point)
    uniforms.targetDistance!.value = -point.applyMatrix4(camera.matrixWorldInverse).z
  }
}
