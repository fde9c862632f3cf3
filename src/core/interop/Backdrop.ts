import { Color, type Scene, SRGBColorSpace } from 'three'
import type { PixiStage } from '../pixi/canvas/PixiStage'
import type { Stage } from '../three/canvas/Stage'
import type { PixiGuest } from './PixiGuest'
import { PixiPicture } from './PixiPicture'

const color = /* @__PURE__ */ new Color()

/**
 * The layers under a scene. They are its background for the length of a draw, so glass and post-processing see them.
 */
export class Backdrop {
  private readonly picture: PixiPicture = new PixiPicture(false)
  private readonly clearColor: number[] = [0, 0, 0, 0]
  private scene: Scene | undefined
  private background: Scene['background'] = null
  private intensity: number = 1

  show({ scene, size }: Stage, guest: PixiGuest, layers: readonly PixiStage[]): void {
    const { clearColor, picture } = this
    const own = scene.background as Color | null
    const alpha = own?.isColor ? 1 : guest.host.getClearAlpha()
    ;(own?.isColor ? own : guest.host.getClearColor(color)).getRGB(color, SRGBColorSpace)
    color.multiplyScalar(alpha).toArray(clearColor)[3] = alpha
    picture.draw(guest, layers, size, clearColor)
    this.scene = scene
    this.background = scene.background
    this.intensity = scene.backgroundIntensity
    scene.background = picture.texture
    scene.backgroundIntensity = 1
  }

  hide(): void {
    const { scene } = this
    if (!scene) return
    scene.background = this.background
    scene.backgroundIntensity = this.intensity
    this.scene = undefined
    this.background = null
  }

  dispose(): void {
    this.hide()
    this.picture.dispose()
  }
}
