import { invalidValueError } from '../../shared/errors/validation'
import { unknownName } from '../../shared/errors/unknownName'
import type { SheetFrame } from './SheetFrame'

/** `true` for all frames in order, the name of one of the sheet's animations, or a list of frames by name or index. */
export type SheetAnimation = boolean | string | readonly (string | number)[]

function indexOf(frames: readonly SheetFrame[], key: string | number): number {
  const index = typeof key === 'number' ? key : frames.findIndex(frame => frame.name === key)
  if (frames[index]) return index
  throw unknownName(
    'frame',
    key,
    frames.map(frame => frame.name),
    `An index goes from 0 to ${frames.length - 1}.`,
  )
}

/** The indices to play: an animation's, or else the one still frame's. */
export function chooseFrames(
  frames: readonly SheetFrame[],
  named: ReadonlyMap<string, readonly number[]>,
  animation: SheetAnimation | null | undefined,
  still: string | number,
): readonly number[] {
  if (!animation) return [indexOf(frames, still)]
  if (animation === true) return [...frames.keys()]
  if (Array.isArray(animation) && animation.length) return animation.map(key => indexOf(frames, key))
  if (typeof animation !== 'string')
    throw invalidValueError('animation', animation, 'true, a name, or a list of at least one frame', 'invalid-option')
  const indices = named.get(animation)
  if (!indices)
    throw unknownName('animation', animation, named.keys(), 'Or give true for all frames, or a list of frames.')
  return indices
}
