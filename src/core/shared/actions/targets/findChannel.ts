import { Channel } from '../play/Channel'
import type { Numbers } from '../play/writeNumber'
import { isEngineObject } from './lifetime'
import { PathField } from './PathField'
import { sharedState } from './sharedState'

/** The channel for the number at a path, if there is one. */
export function findChannel(target: object, ...keys: string[]): Channel | undefined {
  const field = new PathField(target, keys)
  if (typeof field.value !== 'number') return undefined
  const key = keys.at(-1)!
  // An engine object keeps its own vectors for life, but not its material or its uniforms.
  const isFixed =
    keys.length === 1
      ? typeof field.holder![key] === 'number'
      : keys.length === 2 && /^[xyz]$/.test(key) && isEngineObject(target)
  return isFixed
    ? channelOf(field.holder!, key)
    : sharedState(target, keys.join('.'), () => new Channel(field as unknown as Numbers, 'value'))
}

/** The channel for an object's own number. */
export function channelOf(holder: object, key: string): Channel {
  return sharedState(holder, key, () => new Channel(holder as Numbers, key))
}
