import { callWithAsyncErrorHandling, type ComponentInternalInstance, ErrorCodes } from 'vue'

/** Runs a user's handler, or an array of them. What it throws goes to Vue's error handling, and never back into a frame. */
export function callHandler(instance: ComponentInternalInstance | null, handler: unknown, payload: unknown): void {
  try {
    callWithAsyncErrorHandling(handler as () => void, instance, ErrorCodes.COMPONENT_EVENT_HANDLER, [payload])
  } catch (error) {
    // In development, Vue throws on what nobody handled.
    reportError(error)
  }
}
