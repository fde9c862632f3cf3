import type { Container } from 'pixi.js'
import { invalidValueError } from '../../shared/errors/validation'
import type { Fields } from '../../shared/props/PropEngine'
import { setStoredLength, storedLength } from '../internals/containers'
import type { PixiNode } from './PixiNode'

// `cursor` is no property until it is set, so it cannot be bound as one.
const OWN_PROPS = ['cursor', 'width', 'height']

/** A `width` or `height` prop, and what it replaced. Sprites remember a length; everything else has only its scale. */
interface Side {
  given: unknown
  length: number | undefined
  content?: number
  oldScale: number
  oldLength: number | undefined
}

/**
 * What every container needs. Pixi turns a width or height into a scale once, by the content that is there at the
 * time; here they hold when the text, the drawing or the children come later.
 */
export class Sizing<T extends Container = Container> {
  private hasCursor: boolean = false
  private width: Side | undefined
  private height: Side | undefined

  constructor(
    protected readonly node: PixiNode,
    protected readonly object: T,
  ) {}

  get props(): readonly string[] {
    return OWN_PROPS
  }

  update(props: Fields, hasChanged: boolean): boolean {
    if (props.cursor || this.hasCursor) this.object.cursor = props.cursor as string | undefined
    this.hasCursor = !!props.cursor
    const isResized =
      !Object.is(props.width ?? undefined, this.width?.given) ||
      !Object.is(props.height ?? undefined, this.height?.given)
    if (isResized) {
      this.take('width', 'x', props)
      this.take('height', 'y', props)
    }
    if (hasChanged || isResized) this.arranged()
    return isResized
  }

  arranged(): void {
    if (this.width) this.hold('width', 'x', this.width)
    if (this.height) this.hold('height', 'y', this.height)
  }

  /** Only when the content's own size has changed, so that a scale which an action or frame code set stays. */
  private hold(name: 'width' | 'height', axis: 'x' | 'y', side: Side): void {
    const { object } = this
    const contentSize = (): number => Math.abs(object[name] / object.scale[axis])
    const isScaledByProp = this.node.props.scale != null
    if (
      side.length === undefined ||
      (side.content && !isScaledByProp && !(Math.abs(contentSize() / side.content - 1) > 1e-9))
    )
      return
    object[name] = side.length
    side.content = contentSize()
  }

  private take(name: 'width' | 'height', axis: 'x' | 'y', props: Fields): void {
    const { object, [name]: last } = this
    const given = props[name]
    if (given != null) {
      const oldLength = storedLength(object, name)
      const side = (this[name] ??= { given: undefined, length: undefined, oldScale: object.scale[axis], oldLength })
      if (Number.isFinite(Number(given))) side.length = Number(given)
      else if (!Object.is(given, side.given)) this.node.report(invalidValueError(name, given, 'a finite number'))
      if (!Object.is(given, side.given)) side.content = undefined
      side.given = given
    } else if (last) {
      this[name] = undefined
      setStoredLength(object, name, last.oldLength)
      if (last.oldLength !== undefined) object[name] = last.oldLength
      else if ((props.scale ?? props[`scale-${axis}`] ?? props[`scale${axis.toUpperCase()}`]) == null)
        object.scale[axis] = last.oldScale
    }
  }
}
