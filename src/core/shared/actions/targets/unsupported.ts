import { describeValue } from '../../errors/describeValue'
import { DioramaError } from '../../errors/DioramaError'

/** The error for an action that a target cannot do. */
export function unsupported(
  name: string,
  target: object,
  lacks: string,
  remedy: string = 'Give it that property, or use tween() on one that it has.',
): DioramaError {
  const className =
    'isRenderGroup' in target ? `a Pixi ${target.constructor.name.replace(/^_/, '')}` : describeValue(target)
  return new DioramaError('unsupported-action', `${name} cannot run on ${className}, which has no ${lacks}. ${remedy}`)
}
