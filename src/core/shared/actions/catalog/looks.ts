import { invalidValueError, expectNumber } from '../../errors/validation'
import { canShowPictures } from '../../canvas/canShowPictures'
import type { Action } from '../Action'
import type { Fadable, Tintable } from '../shapes'
import { findAlpha } from '../targets/findAlpha'
import { findTint } from '../targets/findTint'
import { type ActionColor, parseColor } from '../targets/parseColor'
import { type ActionOptions, type Timing, toTiming } from '../Timing'
import { change } from './change'

function changeAlpha(kind: 'to' | 'by', alpha: number, timing: Timing): Action {
  const values = [expectNumber(`The alpha of ${timing.name}`, alpha, kind === 'to' ? 0 : -1, 1, 'invalid-option')]
  return change(kind, timing, target => ({ channels: [findAlpha(timing.name, target)], values }))
}

/** Fades to an alpha from 0 to 1, with all that is in the target. Other users of a mesh's material stay as they are. */
export function alphaTo(alpha: number, seconds: number, options?: ActionOptions): Action<Fadable> {
  return changeAlpha('to', alpha, toTiming('alphaTo', seconds, options))
}

/** Adds from -1 to 1 to the alpha. */
export function alphaBy(amount: number, seconds: number, options?: ActionOptions): Action<Fadable> {
  return changeAlpha('by', amount, toTiming('alphaBy', seconds, options))
}

/** Fades from the present alpha to 1. */
export function fadeIn(seconds: number, options?: ActionOptions): Action<Fadable> {
  return changeAlpha('to', 1, toTiming('fadeIn', seconds, options))
}

/** Fades from the present alpha to 0. */
export function fadeOut(seconds: number, options?: ActionOptions): Action<Fadable> {
  return changeAlpha('to', 0, toTiming('fadeOut', seconds, options))
}

/** Changes the tint to a colour, through sRGB in both engines. Other users of a mesh's material stay as they are. */
export function tintTo(color: ActionColor, seconds: number, options?: ActionOptions): Action<Tintable> {
  // A server cannot read colour names, and must still be able to describe the action.
  let hex = typeof color === 'string' && !canShowPictures() ? undefined : parseColor('tintTo', color)
  return change('to', toTiming('tintTo', seconds, options), target => {
    hex ??= parseColor('tintTo', color)
    return { channels: findTint('tintTo', target), values: [16, 8, 0].map(shift => ((hex! >> shift) & 255) / 255) }
  })
}

/** Adds from -1 to 1 to the tint's red, green and blue. */
export function tintBy(
  amounts: { readonly r?: number; readonly g?: number; readonly b?: number },
  seconds: number,
  options?: ActionOptions,
): Action<Tintable> {
  const given = [amounts?.r, amounts?.g, amounts?.b]
  if (given.every(amount => amount === undefined))
    throw invalidValueError('The first argument of tintBy', amounts, 'an object with r, g or b', 'invalid-option')
  const values = given.map(amount => expectNumber('An amount of tintBy', amount ?? 0, -1, 1, 'invalid-option'))
  return change('by', toTiming('tintBy', seconds, options), target => ({
    channels: findTint('tintBy', target),
    values,
  }))
}
