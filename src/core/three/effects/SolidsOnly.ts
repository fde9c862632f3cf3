import type { Material, Object3D, Scene, WebGLRenderer } from 'three'
import type { Fields } from '../../shared/props/PropEngine'

const isSeeThrough = (material: Material): boolean => !material.depthWrite || !material.visible

/**
 * For passes that draw the scene again for its depth. Their one material would turn sprites, lines, text and glows into
 * solid slabs, and the background into a distance, so those are left out meanwhile.
 */
export class SolidsOnly {
  private readonly hidden: Object3D[] = []
  private readonly masks: number[] = []
  private background: Scene['background'] = null
  private updatedShadows: boolean = false

  private readonly hide = (object: Object3D): void => {
    const { material, isSprite, isPoints, isLine, isLineSegments2 } = object as unknown as Fields & {
      material?: Material | Material[]
    }
    if (
      !material ||
      !(
        isSprite ||
        isPoints ||
        isLine ||
        isLineSegments2 ||
        (Array.isArray(material) ? material.every(isSeeThrough) : isSeeThrough(material))
      )
    )
      return
    // Layers, unlike `visible`, leave its children in.
    this.hidden.push(object)
    this.masks.push(object.layers.mask)
    object.layers.mask = 0
  }

  begin(renderer: WebGLRenderer, scene: Scene): void {
    scene.traverseVisible(this.hide)
    this.background = scene.background
    this.updatedShadows = renderer.shadowMap.autoUpdate
    scene.background = null
    renderer.shadowMap.autoUpdate = false
  }

  end(renderer: WebGLRenderer, scene: Scene): void {
    while (this.hidden.length) this.hidden.pop()!.layers.mask = this.masks.pop()!
    scene.background = this.background
    renderer.shadowMap.autoUpdate = this.updatedShadows
    this.background = null
  }
}
