import type { AnimationClip, Object3D } from 'three'
import { getCurrentInstance, watch } from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import type { Reporter } from '../../shared/errors/reporting'
import type { UseAnimationsReturn } from './useAnimations'
import type { UseModelReturn } from './useModel'

/** What the `load` event carries. */
export interface ModelLoadEvent {
  /** This component's own copy of the model. */
  model: Object3D
  /** The model's clips. */
  animations: AnimationClip[]
}

/** The events of `Model` and `Viewer`. */
export interface ModelEmits {
  /** The model is in the scene. */
  load: [event: ModelLoadEvent]
  /** From 0 to 1. */
  progress: [progress: number]
  /** Something is missing, such as a texture, though the model shows. With no listener it goes to the console. */
  warning: [warning: DioramaError]
  /** What was on screen stays. */
  error: [error: DioramaError]
  /** A clip that does not loop forever has ended. */
  finished: [name: string]
}

/** Turns a model's state into the calling component's events. */
export function useModelEvents(
  { model, animations, progress, warnings, error }: UseModelReturn,
  player: UseAnimationsReturn,
  report: Reporter,
): void {
  const instance = getCurrentInstance()!
  watch(progress, value => instance.emit('progress', value))
  watch(error, value => value && report(value))
  watch(player.error, value => value && report(value))
  player.onFinished(name => instance.emit('finished', name))
  watch(
    model,
    root => {
      if (!root) return
      for (const warning of warnings.value) {
        if (instance.vnode.props?.onWarning) instance.emit('warning', warning)
        else console.warn(`[vue-diorama] ${warning.message}`)
      }
      instance.emit('load', { model: root, animations: animations.value })
    },
    { flush: 'post' },
  )
}
