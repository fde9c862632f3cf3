import { Color, type Object3D, PerspectiveCamera, Scene, Vector2 } from 'three'
import { OutlinePass } from 'three/addons/postprocessing/OutlinePass.js'
import type { DioramaError } from '../../shared/errors/DioramaError'
import { adaptOutlinePass, setOutlineCamera } from '../internals/passes'
import { peerTooNew } from '../internals/peerTooNew'
import { drawSolidsOnly } from './drawSolidsOnly'
import type { EffectFrame } from './EffectFrame'

/** three's outline, painted over the picture and not added to it, so that it shows on white and can be dark. */
export class SelectionOutlinePass extends OutlinePass {
  readonly uniforms = {
    color: { value: new Color('white') },
    hiddenColor: { value: new Color(0x333333) },
    strength: { value: 6 },
    thickness: { value: 1 },
    glow: { value: 0 },
  }
  /** Objects, and names of objects in the scene. */
  targets: readonly (Object3D | string)[] = []
  readonly failure: DioramaError | undefined = adaptOutlinePass(this) ? undefined : peerTooNew('The outline effect')

  constructor() {
    super(new Vector2(1, 1), new Scene(), new PerspectiveCamera())
    drawSolidsOnly(this, () => this.renderScene)
  }

  follow({ scene, camera, isLinear }: EffectFrame): void {
    const { uniforms, targets, selectedObjects } = this
    this.renderScene = scene
    setOutlineCamera(this, camera)
    this.visibleEdgeColor.copy(uniforms.color.value)
    this.hiddenEdgeColor.copy(uniforms.hiddenColor.value)
    if (!isLinear) {
      this.visibleEdgeColor.convertLinearToSRGB()
      this.hiddenEdgeColor.convertLinearToSRGB()
    }
    this.edgeStrength = uniforms.strength.value
    this.edgeThickness = uniforms.thickness.value
    this.edgeGlow = uniforms.glow.value
    let count = 0
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i]!
      const object = typeof target === 'string' ? scene.getObjectByName(target) : target
      if (object) selectedObjects[count++] = object
    }
    selectedObjects.length = count
  }
}
