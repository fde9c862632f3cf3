import { isClient, tryOnScopeDispose } from '@vueuse/core'
import {
  type ComponentInternalInstance,
  effectScope,
  getCurrentInstance,
  isProxy,
  isRef,
  onUnmounted,
  ReactiveEffect,
  watch,
} from 'vue'
import type { Action, TargetOf } from '../../../src/core/shared/actions/Action'
import { expectAction } from '../../../src/core/shared/actions/defineAction'
import type { ActionRun, RunOptions } from '../../../src/core/shared/actions/play/ActionRun'
import { Run } from '../../../src/core/shared/actions/play/Run'
import { Runs } from '../../../src/core/shared/actions/play/Runs'
import { isEngineObject } from '../../../src/core/shared/actions/targets/lifetime'
import { recogniseRefsBy } from '../../../src/core/shared/actions/targets/PathField'
import { useReporter } from '../errors/reporting'
import { useFrameTask } from '../loop/useFrameTask'
import { useInvalidate } from '../loop/useInvalidate'
import { type ActionTarget, type ResolvedTarget, toActionTarget } from './toActionTarget'

/** What `useActions` returns. */
export interface UseActionsReturn {
  /**
   * Starts an action on a target, from the next frame. With a ref that is still empty, it waits for the object.
   * Throws a `DioramaError` if the target cannot do the action.
   */
  run: <Given extends Action<never>>(
    target: ActionTarget<NoInfer<TargetOf<[Given]>>>,
    action: Given,
    options?: RunOptions,
  ) => ActionRun
  /** Cancels the runs that were started here: all of them, or those on one target. */
  cancelAll: (target?: ActionTarget) => void
}

/** A watcher that starts an action must not come to depend on the state that the action changes. */
function untracked<T>(work: () => T): T {
  const effect = effectScope(true).run(() => new ReactiveEffect(work))!
  try {
    return effect.run()
  } finally {
    effect.stop()
  }
}

/**
 * Runs actions on three objects, Pixi containers, the 2D camera and plain state. While one runs it keeps drawing the
 * canvas that the caller is in, or the canvases below it. All are cancelled with the caller's scope.
 */
export function useActions(): UseActionsReturn {
  recogniseRefsBy(isRef)
  // A server has no frames, and a run that waited for one would hold up the page.
  let isClosed = !!getCurrentInstance() && !isClient
  const task = useFrameTask(({ delta }) => runs.advance(delta), { name: 'actions', immediate: false, isInternal: true })
  const runs: Runs = new Runs({
    setAwake: isAwake => (isAwake ? task.resume() : task.pause()),
    invalidate: useInvalidate(),
    report: useReporter(),
  })
  /** A borrowed object outlives its component, so its own end cannot be waited for. */
  const shown = new WeakMap<ComponentInternalInstance, Set<object>>()

  function bind(run: Run, { object, instance }: ResolvedTarget): void {
    if (instance?.isUnmounted) return run.cancel()
    runs.bind(run, object)
    if (!instance) return
    if (!shown.has(instance)) onUnmounted(() => shown.get(instance)!.forEach(gone => runs.cancelOn(gone)), instance)
    shown.set(instance, (shown.get(instance) ?? new Set<object>()).add(object))
  }

  function waitFor(run: Run, target: ActionTarget): void {
    const stop = effectScope(true).run(() =>
      watch(
        () => {
          try {
            return toActionTarget(target)
          } catch (cause) {
            return { cause }
          }
        },
        found => {
          if (!found) return
          stop()
          try {
            if ('cause' in found) throw found.cause
            bind(run, found)
          } catch (cause) {
            run.cancel()
            runs.failed(cause)
          }
        },
      ),
    )!
    run.on('cancel', stop)
  }

  function start(target: ActionTarget, action: unknown, options: RunOptions | undefined): Run {
    const run = new Run(expectAction('The second argument of run', action), options ?? {}, runs)
    const found = isClosed ? undefined : toActionTarget(target)
    if (isClosed) run.cancel()
    else if (found) bind(run, found)
    else waitFor(run, target)
    runs.add(run)
    return run
  }

  tryOnScopeDispose(() => {
    isClosed = true
    runs.cancelAll()
  })

  return {
    run(target, action, options) {
      const isPlain = typeof target === 'object' && !!target && !isProxy(target) && isEngineObject(target)
      return isPlain ? start(target, action, options) : untracked(() => start(target as ActionTarget, action, options))
    },
    cancelAll(target) {
      // As a listener in a template, it is handed the event.
      if (target === undefined || target instanceof Event) return runs.cancelAll()
      const found = target && untracked(() => toActionTarget(target))
      if (found) runs.cancelOn(found.object)
    },
  }
}
