import {
  callWithAsyncErrorHandling,
  type ComponentInternalInstance,
  ErrorCodes,
  getCurrentInstance,
  shallowRef,
  watch,
} from 'vue'
import { isInComponent } from '../lifecycle/isInComponent'

/**
 * Runs a user's handler, or an array of them. What it throws goes to Vue's error handling, and never back into a frame.
 */
export function callHandler(instance: ComponentInternalInstance | null, handler: unknown, payload: unknown): void {
  try {
    callWithAsyncErrorHandling(handler as () => void, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, [payload])
  } catch (error) {
    // In development, Vue throws on what nobody handled.
    reportError(error)
  }
}

/** `callHandler` for the component that calls a composable, which may be a Vapor component. */
export function useCallHandler(): (handler: unknown, payload: unknown) => void {
  const instance = getCurrentInstance()
  if (instance || !isInComponent()) return (handler, payload) => callHandler(instance, handler, payload)

  // A Vapor component has no instance to name, but Vue traces what a watcher throws to the component that made it.
  const failure = shallowRef<{ error: unknown }>()
  watch(
    failure,
    thrown => {
      throw thrown!.error
    },
    { flush: 'sync' },
  )
  function fail(error: unknown): void {
    try {
      failure.value = { error }
    } catch {
      reportError(error)
    }
  }
  return async (handler, payload) => {
    try {
      await (handler as (payload: unknown) => unknown)(payload)
    } catch (error) {
      fail(error)
    }
  }
}
