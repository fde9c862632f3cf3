import { invalidValueError } from '../errors/validation'

/** Maps the share of time that has passed, from 0 to 1, to the share of the way. It may overshoot. */
export type EasingFunction = (time: number) => number

type Family = 'sine' | 'quad' | 'cubic' | 'quart' | 'quint' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce'

/** A built-in easing, or a function of your own. */
export type Easing = 'linear' | `${Family}${'In' | 'Out' | 'InOut'}` | EasingFunction

/** Four parabolas, each a quarter as high as the last, counted back from the end. */
function bounceIn(time: number): number {
  const x = (1 - time) * 2.75
  if (x < 1) return 1 - x * x
  if (x < 2) return 1 / 4 - (x - 1.5) ** 2
  return x < 2.5 ? 1 / 16 - (x - 2.25) ** 2 : 1 / 64 - (x - 2.625) ** 2
}

const EASE_IN: Record<Family, EasingFunction> = {
  sine: t => 1 - Math.cos((t * Math.PI) / 2),
  quad: t => t * t,
  cubic: t => t * t * t,
  quart: t => t ** 4,
  quint: t => t ** 5,
  expo: t => (2 ** (10 * t) - 1) / 1023,
  circ: t => 1 - Math.sqrt(1 - t * t),
  back: t => t * t * (2.70158 * t - 1.70158),
  elastic: t => ((2 ** (10 * t) - 1) / 1023) * Math.cos(((1 - t) * 2 * Math.PI) / 0.3),
  bounce: bounceIn,
}

/** The function for an `easing` option; none for linear. */
export function toEasing(name: string, easing: unknown): EasingFunction | undefined {
  if (easing == null || easing === 'linear') return undefined
  if (typeof easing === 'function') return easing as EasingFunction
  const [, family = '', side] = /^([a-z]+)(In|Out|InOut)$/.exec(String(easing)) ?? []
  if (!Object.hasOwn(EASE_IN, family)) {
    throw invalidValueError(
      `The easing of ${name}`,
      easing,
      `"linear", a function, or one of ${Object.keys(EASE_IN).join(', ')} followed by In, Out or InOut`,
      'invalid-option',
    )
  }
  const ease = EASE_IN[family as Family]
  if (side === 'In') return ease
  return side === 'Out' ? t => 1 - ease(1 - t) : t => (t < 0.5 ? ease(2 * t) / 2 : 1 - ease(2 - 2 * t) / 2)
}
