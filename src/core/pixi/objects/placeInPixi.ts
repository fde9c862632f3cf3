import { DioramaError } from '../../shared/errors/DioramaError'
import { propName } from '../../shared/props/propName'
import { addChildQuietly } from '../internals/containers'
import { pixi } from '../canvas/loadPixi'
import { addFilter } from './arrangeChildren'
import type { PixiNode } from './PixiNode'

/** Puts a node's object into its parent's. Returns the function that takes it out, unless it is a plain child. */
export function placeInPixi(
  node: PixiNode,
  { container: parent, bindings, name }: PixiNode,
  attach: unknown,
): (() => void) | void {
  const child: unknown = node.object
  if (typeof attach === 'function') return attach(parent, child) as (() => void) | void
  if (!attach) {
    if (child instanceof pixi.Container && parent instanceof pixi.Container) return void parent.addChild(child)
    if (child instanceof pixi.Filter && parent instanceof pixi.Container) return addFilter(parent, bindings!, node)
    throw new DioramaError(
      'invalid-parent',
      `${node.name} cannot go into ${name}. Move it, or name the parent's property with "attach".`,
    )
  }
  // A mask moves with what it masks only as its child.
  if (attach === 'mask' && child instanceof pixi.Container) addChildQuietly(parent, child)
  const binding = bindings!.attach(propName(String(attach)), child)
  return () => bindings!.remove(binding)
}
