import { toDioramaError } from '../../shared/errors/toDioramaError'
import { hasAreaLightTables } from '../internals/areaLights'
import { SceneNode } from './SceneNode'

async function loadTables(): Promise<void> {
  const { RectAreaLightUniformsLib } = await import('three/addons/lights/RectAreaLightUniformsLib.js')
  if (!hasAreaLightTables()) RectAreaLightUniformsLib.init()
}

/** An area light needs large look-up tables, which load on first use. It joins the scene once they are there. */
export class AreaLightNode extends SceneNode {
  private isWanted: boolean = false

  override show(isShown: boolean): void {
    this.isWanted = isShown
    if (!isShown || hasAreaLightTables()) return super.show(isShown)
    loadTables().then(
      () => super.show(this.isWanted),
      cause =>
        this.report(
          toDioramaError(
            cause,
            'render-failed',
            'The tables for area lights did not load',
            'Check the connection, and reload the page.',
          ),
        ),
    )
  }
}
