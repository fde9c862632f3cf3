import { invalidValueError } from '../../shared/errors/validation'
import { Effect } from './Effect'
import type { PassOptions } from './PassEntry'
import { toPassOptions } from './toPassOptions'

type Match = (old: PassOptions, next: PassOptions) => boolean

/** A template makes its objects anew on each render, so entries are told apart by content: the surest sign first. */
const MATCHES: Match[] = [
  (old, next) => old.name === next.name && old.shader?.fragmentShader === next.shader?.fragmentShader,
  (old, next) => old.name === next.name,
]

/** The effects of a `passes` array. Those that stay in it keep their programs and buffers. */
export class EffectList {
  effects: Effect[] = []

  /** Changes nothing if an entry is no pass. A bad uniform holds up nothing else: its error is thrown last. */
  update(entries: unknown): void {
    if (!Array.isArray(entries)) throw invalidValueError('passes', entries, 'an array of shader objects and passes')
    const wanted = entries.flatMap((entry, index) => (entry ? toPassOptions(entry, `passes[${index}]`) : []))
    const left = new Set(this.effects)
    const kept: (Effect | undefined)[] = []
    for (const matches of MATCHES) {
      wanted.forEach((options, index) => {
        kept[index] ??= [...left].find(({ options: old }) => old.pass === options.pass && matches(old, options))
        left.delete(kept[index]!)
      })
    }
    this.effects = wanted.map((options, index) => kept[index] ?? new Effect(options.pass))
    for (const effect of left) effect.dispose()

    let failure: unknown
    this.effects.forEach((effect, index) => {
      try {
        effect.update(wanted[index]!)
      } catch (cause) {
        failure ??= cause
      }
    })
    if (failure) throw failure
  }

  dispose(): void {
    this.update([])
  }
}
