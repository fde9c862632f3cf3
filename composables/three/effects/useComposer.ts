import type { Pass } from 'three/addons/postprocessing/Pass.js'
import { type MaybeRefOrGetter, onScopeDispose, toValue } from 'vue'
import { EffectList } from '../../../src/core/three/effects/EffectList'
import { PassChain } from '../../../src/core/three/effects/PassChain'
import type { PassEntry } from '../../../src/core/three/effects/PassEntry'
import { expectNumber } from '../../../src/core/shared/errors/validation'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { useReporter } from '../../shared/errors/reporting'
import { unwrap } from '../../shared/props/unwrap'
import { watchChecked } from '../../shared/props/watchChecked'
import { useStageContext } from '../canvas/StageContext'
import { useChainDrawing } from './useChainDrawing'
import { useChildEffects } from './useChildEffects'

/** Options of `useComposer`. */
export interface UseComposerOptions {
  /** Off, the canvas draws plainly and the buffers are freed. @default true */
  enabled?: MaybeRefOrGetter<boolean | undefined>
  /**
   * Effects get linear light without an upper limit, and the whole picture is tone-mapped after them.
   * @default false
   */
  hdr?: MaybeRefOrGetter<boolean | undefined>
  /** Multisampling of the scene. @default 4, or 0 on a canvas without antialiasing */
  samples?: MaybeRefOrGetter<number | undefined>
}

/** What `useComposer` returns, and what a `QuickComposer`'s template ref has. */
export interface UseComposerReturn {
  /** A pass by its name, or by its index with 0 the scene and 1 the first effect. Throws if there is none. */
  getPass: <T extends Pass = Pass>(key: string | number) => T
  /** Sets a uniform and redraws. It holds until the declared value changes. Throws for an unknown pass or uniform. */
  setUniform: (key: string | number, name: string, value: unknown) => void
}

/** Draws the canvas through post-processing passes: these, and then the effect components below the caller. */
export function useComposer(
  passes: MaybeRefOrGetter<readonly PassEntry[] | null | undefined> = [],
  options: UseComposerOptions = {},
): UseComposerReturn {
  const context = useStageContext('useComposer')
  const { stage } = context
  const report = useReporter()
  const disposables = new DisposableScope()
  const chain = disposables.own(new PassChain(stage.scene, stage.camera))
  const list = disposables.own(new EffectList())
  const children = useChildEffects(context, arrange)

  function arrange(): void {
    chain.effects = [...list.effects, ...children()]
    stage.invalidate()
  }

  watchChecked(
    () => toValue(passes) ?? [],
    entries => {
      try {
        list.update(entries)
      } finally {
        arrange()
      }
    },
    report,
  )
  watchChecked(
    () => [toValue(options.hdr), toValue(options.samples)] as const,
    ([hdr, samples]) => {
      chain.isHdr = !!hdr
      stage.invalidate()
      chain.setSamples(samples == null ? undefined : Math.round(expectNumber('samples', samples, 0, 16)))
    },
    report,
  )
  useChainDrawing(context, chain, () => toValue(options.enabled) ?? true, report)
  onScopeDispose(() => disposables.dispose())

  return {
    getPass: <T extends Pass>(key: string | number) => chain.find(key).pass as T,
    setUniform(key, name, value) {
      chain.find(key).setUniform(name, unwrap(value))
      stage.invalidate()
    },
  }
}
