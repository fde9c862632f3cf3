import { toRefs } from 'vue'
import type { Reporter } from '../../shared/errors/reporting'
import { anyModelKind } from './anyModelKind'
import type { ModelSourceProps } from './ModelSourceProps'
import { useAnimations, type UseAnimationsReturn } from './useAnimations'
import { type ModelUse, useModel } from './useModel'
import { useModelEvents } from './useModelEvents'

export interface ModelSourceUse extends Omit<ModelUse, 'awaitable'> {
  player: UseAnimationsReturn
}

/** Loads and animates the model that a component's props name, and emits its events. */
export function useModelSource(
  props: ModelSourceProps,
  report: Reporter,
  isWanted: () => boolean,
  isPaused: () => boolean | undefined,
): ModelSourceUse {
  const refs = toRefs(props)
  const { copy, result } = useModel(anyModelKind, () => (isWanted() ? props.src : null), refs)
  let clip = props.animation
  const player = useAnimations(result.model, result.animations, {
    // While another model loads, a new name may be meant for that one.
    clip: () => (clip = result.isLoading.value && copy.value ? clip : props.animation),
    speed: refs.animationSpeed,
    loop: refs.animationLoop,
    fade: refs.animationFade,
    paused: isPaused,
  })
  useModelEvents(result, player, report)
  return { copy, result, player }
}
