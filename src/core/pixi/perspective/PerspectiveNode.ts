import type { Container } from 'pixi.js'
import { DioramaError } from '../../shared/errors/DioramaError'
import { invalidValueError } from '../../shared/errors/validation'
import { markChanged } from '../internals/containers'
import { pixiEngine } from '../objects/pixiEngine'
import { PixiNode } from '../objects/PixiNode'
import type { PropEngine } from '../../shared/props/PropEngine'
import { Point3D } from './maths/Point3D'
import { transformOf } from './Transform3D'
import type { Camera3D } from './Camera3D'
import { ownProjectionRoot } from './ProjectionRoot'

const NULLABLE = ['corners', 'source', 'vanishingX', 'vanishingY', 'billboard']
let engine: PropEngine | undefined

/** Pixi's props, and 3D points. Those are set in place, so what a removed prop restores has to be a copy. */
function createEngine(): PropEngine {
  return {
    ...pixiEngine,
    write: (holder, key, value, label) =>
      pixiEngine.write(
        holder,
        key,
        holder[key] instanceof Point3D && typeof value === 'string' && value.trim() ? Number(value) : value,
        label,
      ),
    save(holder, key) {
      const current = holder[key]
      return current instanceof Point3D ? [current.x, current.y, current.z] : pixiEngine.save(holder, key)
    },
    isNullable: (holder, key) => NULLABLE.includes(key) || pixiEngine.isNullable(holder, key),
  }
}

/** Makes a child the back of a 3D container, until the returned function is called. */
export function attachBack(parent: Container, back: Container): () => void {
  const transform3D = transformOf(parent)!
  transform3D.back = parent.addChild(back)
  return () => {
    transform3D.back = undefined
    markChanged(parent)
  }
}

/** The node of a quad, a camera or a 3D container. */
export class PerspectiveNode extends PixiNode {
  private hasCrossedPlanes: boolean = false

  protected override get engine(): PropEngine {
    return (engine ??= createEngine())
  }

  protected override place(): void {
    super.place()
    if (ownProjectionRoot(this.container)) return
    let above = this.parent
    while (above && !(above.object && ownProjectionRoot(above.container))) above = above.parent
    if (!above || !transformOf(above.container))
      this.report(
        new DioramaError(
          'invalid-parent',
          `<${this.name}> has no camera, so its 3D fields cannot show. Put it in a <PixiCamera3D>, with no <PixiQuad> in between.`,
        ),
      )
  }

  protected override updated(hasChanged: boolean, hasListeners: boolean): void {
    super.updated(hasChanged, hasListeners)
    this.checkPlanes()
  }

  protected override patched(): void {
    super.patched()
    this.checkPlanes()
  }

  private checkPlanes(): void {
    const { near, far } = this.object as Partial<Pick<Camera3D, 'near' | 'far'>>
    const isCrossed = near! >= far!
    if (isCrossed && !this.hasCrossedPlanes)
      this.report(invalidValueError('near', near, `less than far, which is ${far}`))
    this.hasCrossedPlanes = isCrossed
  }
}
