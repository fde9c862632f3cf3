import type { Pass } from 'three/addons/postprocessing/Pass.js'
import { getCurrentInstance, inject, onScopeDispose, watch } from 'vue'
import { Effect } from '../../../src/core/three/effects/Effect'
import type { PassOptions } from '../../../src/core/three/effects/PassEntry'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { provideReporter } from '../../shared/errors/reporting'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { watchChecked } from '../../shared/props/watchChecked'
import { effectParentKey } from './useChildEffects'

/** The props of every effect component. */
export interface EffectProps {
  /** The key for `getPass` and `setUniform`. @default the effect's kind, as in `bloom` and `depthOfField` */
  name?: string
  /** Off, it is skipped and keeps its place. @default true */
  enabled?: boolean
}

/** The events of every effect component. */
export interface EffectEmits {
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}

export interface UseEffectReturn {
  /** The three pass. */
  object: Pass
  /** Applies a value that is no uniform, now and when it changes. */
  follow: <T>(source: () => T, apply: (value: T) => void) => void
}

/** Makes the calling component a step of the composer above. It owns `pass`; without one, `options` gives a shader. */
export function useEffect(kind: string, props: EffectProps, options: () => PassOptions, pass?: Pass): UseEffectReturn {
  const instance = getCurrentInstance()!
  const report = provideReporter()
  const parent = inject(effectParentKey, undefined)
  const disposables = new DisposableScope()
  const effect = disposables.own(new Effect(pass && disposables.own(pass)))
  if (!parent)
    report(
      new DioramaError('invalid-parent', `The ${kind} effect is not inside a composer. Put it in a <QuickComposer>.`),
    )

  function follow<T>(source: () => T, apply: (value: T) => void): void {
    watchChecked(
      source,
      value => {
        parent?.invalidate()
        apply(value)
      },
      report,
    )
  }
  follow(
    () => ({ name: props.name ?? kind, enabled: props.enabled, ...options() }),
    value => effect.update(value),
  )
  watch(useIsShown(), isShown => (isShown ? parent?.add(effect, instance) : parent?.remove(effect)), { flush: 'sync' })
  onScopeDispose(() => {
    parent?.remove(effect)
    disposables.dispose()
  })
  return { object: effect.pass, follow }
}
