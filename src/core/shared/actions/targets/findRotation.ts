import type { Channel } from '../play/Channel'
import { Orientation } from '../play/Orientation'
import type { QuaternionLike } from '../shapes'
import { findAxis } from './findAxes'
import { findChannel } from './findChannel'
import { PathField } from './PathField'
import { sharedState } from './sharedState'
import { unsupported } from './unsupported'

/** The channel for a target's turn in the xy plane. */
export function findAngle(name: string, target: object): Channel {
  const channel = findChannel(target, 'rotation') ?? findAxis(target, 'rotation', 'z')
  if (channel) return channel
  throw unsupported(name, target, 'rotation')
}

export function findOrientation(name: string, target: object): Orientation {
  const field = new PathField<QuaternionLike>(target, ['quaternion'])
  if (typeof field.value?.w !== 'number')
    throw unsupported(name, target, 'quaternion', 'Turn it by an angle or by Euler angles.')
  return sharedState(target, 'orientation', () => new Orientation(field))
}
