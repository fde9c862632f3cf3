import type { Container, Text } from 'pixi.js'
import { DioramaError } from '../../shared/errors/DioramaError'
import type { FrameTarget } from '../../shared/loop/FrameTarget'
import {
  type CanvasPoint,
  gridOver,
  isWithin,
  type SceneGraphNode,
  type TestStage,
} from '../../shared/testing/TestStage'
import { pixi } from '../canvas/loadPixi'
import type { PixiStage } from '../canvas/PixiStage'

const WHITE = 0xffffff

/** Reads a CSS colour as 0xRRGGBB, or NaN. Pixi must be loaded. */
export function readColor(text: string): number {
  try {
    return new pixi.Color(text).toNumber()
  } catch {
    return NaN
  }
}

/** Pixi's build puts an underscore before the names of some classes. */
const typeOf = (object: Container): string => object.constructor.name.replace(/^_/, '')

/** Where on the canvas an object can be hit, roughly. */
function pointsOn(object: Container): CanvasPoint[] {
  const area = object.hitArea as { getBounds?: () => { x: number; y: number; width: number; height: number } } | null
  const local = area?.getBounds?.()
  const { x, y, width, height } = local ?? object.getBounds()
  const points = gridOver(x, y, width, height)
  return local ? points.map(point => object.toGlobal(point)).map(({ x, y }) => ({ x, y })) : points
}

/** A Pixi scene, as a test sees it. */
export class PixiTestStage implements TestStage {
  /** `isOnCanvas`: whether its coordinates are those of the canvas, which a texture's are not. */
  constructor(
    private readonly stage: PixiStage,
    private readonly isOnCanvas: boolean,
  ) {}

  get root(): Container | undefined {
    return this.stage.scene
  }
  get target(): FrameTarget | undefined {
    return this.stage.target
  }
  get canvas(): HTMLCanvasElement | undefined {
    return this.isOnCanvas ? this.stage.canvas : undefined
  }

  /** Pixi labels some objects with their class, which is no name. */
  namesOf(object: Container): string[] {
    return object.label && object.label !== typeOf(object) ? [object.label] : []
  }

  describe(object: Container): SceneGraphNode {
    const { visible, position, rotation, scale, tint, text } = object as Text
    return {
      type: typeOf(object),
      name: this.namesOf(object)[0],
      visible,
      position: [position.x, position.y],
      rotation: [rotation],
      scale: [scale.x, scale.y],
      color: tint === WHITE ? undefined : new pixi.Color(tint).toHex(),
      text,
    }
  }

  isHit({ x, y }: CanvasPoint): boolean {
    return !!this.stage.pointer.hitTest(x, y)
  }

  aim(object: Container): CanvasPoint {
    const hits = pointsOn(object).map(point => ({ point, hit: this.stage.pointer.hitTest(point.x, point.y) }))
    // Pixi gives the hit on an object without listeners to the nearest one above it that has some.
    const found =
      hits.find(({ hit }) => hit === object) ??
      hits.find(({ hit }) => isWithin(hit, object)) ??
      (object.isInteractive() || !object.visible ? undefined : hits.find(({ hit }) => isWithin(object, hit)))
    if (found) return found.point
    const cover = hits.find(({ hit }) => hit && !isWithin(object, hit))?.hit
    const reason = cover ? `"${cover.label || typeOf(cover)}" covers it` : 'it is hidden, is empty or has no listener'
    throw new DioramaError(
      'invalid-option',
      `The pointer cannot reach "${object.label || typeOf(object)}": ${reason}. ` +
        'Bring the scene to a state in which a user could.',
    )
  }
}
