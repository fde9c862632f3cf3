import type { Graphics } from 'pixi.js'
import { invalidValueError } from '../../shared/errors/validation'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import type { Fields } from '../../shared/props/PropEngine'
import { replaceDrawing } from '../internals/views'
import { Sizing } from './Sizing'

const OWN_PROPS = ['cursor', 'width', 'height', 'draw']

/**
 * The `draw` prop of a graphics object. It runs again when it is another function, or when what it read has changed.
 */
export class Drawing extends Sizing<Graphics> {
  private draw: unknown
  private redraw: (() => void) | undefined

  override get props(): readonly string[] {
    return OWN_PROPS
  }

  override update(props: Fields, hasChanged: boolean): boolean {
    const draw = props.draw ?? undefined
    if (draw !== this.draw) {
      this.draw = draw
      if (draw === undefined || typeof draw === 'function')
        (this.redraw ??= this.node.host.track!(() => this.paint()))()
      else this.node.report(invalidValueError('draw', draw, 'a function that takes the Graphics'))
    }
    return super.update(props, hasChanged)
  }

  private paint(): void {
    const { object, node, draw } = this
    if (node.container !== object || object.destroyed) return
    try {
      replaceDrawing(object, graphics => typeof draw === 'function' && draw(graphics))
    } catch (cause) {
      node.report(
        toDioramaError(
          cause,
          'invalid-prop',
          `The "draw" function of ${node.name} threw`,
          'Correct it; the last drawing stays meanwhile.',
        ),
      )
    }
    this.arranged()
    node.stage.invalidate()
  }
}
