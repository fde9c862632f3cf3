import type { Container } from 'pixi.js'
import { type Object3D, Vector3 } from 'three'
import { expectPositive } from '../shared/errors/validation'
import { toDioramaError } from '../shared/errors/toDioramaError'
import type { PixiNode } from '../pixi/objects/PixiNode'
import { Sizing } from '../pixi/objects/Sizing'
import { setMath } from '../three/objects/setMath'
import { fingerprint } from '../shared/props/fingerprint'
import type { Fields } from '../shared/props/PropEngine'
import type { Anchor, Anchors } from './Anchors'

const OWN_PROPS = ['cursor', 'width', 'height', 'target', 'offset', 'pixelsPerUnit']

const isPoint = (value: unknown): boolean => Array.isArray(value) || typeof (value as Fields | null)?.x === 'number'

/** The props of a `PixiAnchor`, as an anchor of its layer. */
export class Anchoring extends Sizing implements Anchor {
  target: Object3D | Vector3 | undefined
  readonly offset: Vector3 = new Vector3()
  pixelsPerUnit: number | undefined
  private readonly print: unknown[] = []

  /** `toObject` finds the three object behind a target, or throws. */
  constructor(
    node: PixiNode,
    readonly container: Container,
    private readonly anchors: Anchors,
    private readonly toObject: (target: unknown) => Object3D | undefined,
  ) {
    super(node, container)
    container.renderable = false
  }

  override get props(): readonly string[] {
    return OWN_PROPS
  }

  override update(props: Fields, hasChanged: boolean): boolean {
    const isResized = super.update(props, hasChanged)
    try {
      return this.read(props) || isResized
    } catch (cause) {
      this.node.report(
        toDioramaError(cause, 'invalid-prop', 'PixiAnchor could not take its props', 'Check "target" and "offset".'),
      )
      return true
    }
  }

  show(isShown: boolean): void {
    if (isShown) this.anchors.add(this)
    else this.anchors.delete(this)
  }

  private read(props: Fields): boolean {
    const { host } = this.node
    const target = isPoint(props.target) ? host.unwrap(props.target) : this.toObject(props.target)
    const offset = host.unwrap(props.offset)
    const pixelsPerUnit = props.pixelsPerUnit ?? props['pixels-per-unit']
    // A vector is kept and not copied, so that it is followed when it is changed in place.
    const isVector = !!(target as Vector3 | undefined)?.isVector3
    if (!fingerprint([target, offset, pixelsPerUnit], this.print) && !(isVector && target !== this.target)) return false
    if (isPoint(target) && !isVector) {
      const point = new Vector3()
      setMath(point, target, 'target')
      this.target = point
    } else {
      this.target = target as Object3D | Vector3 | undefined
    }
    setMath(this.offset, offset ?? 0, 'offset')
    if (this.pixelsPerUnit && pixelsPerUnit == null) this.container.scale.set(1)
    this.pixelsPerUnit = pixelsPerUnit == null ? undefined : expectPositive('pixelsPerUnit', pixelsPerUnit)
    return true
  }
}
