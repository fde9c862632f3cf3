import { injectLocal, provideLocal } from '@vueuse/core'
import {
  type ComponentInternalInstance,
  ErrorCodes,
  getCurrentInstance,
  getCurrentScope,
  handleError,
  type InjectionKey,
} from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { canShowPictures } from '../../../src/core/shared/canvas/canShowPictures'
import { useCallHandler } from './callHandler'
import { isInComponent } from '../lifecycle/isInComponent'

/** Delivers an error to someone who will see it. */
export type Reporter = (error: DioramaError) => void

/** The nearest component with an `error` event. */
export interface ErrorSink {
  readonly instance: ComponentInternalInstance
  readonly above: ErrorSink | undefined
}

export const sinkKey: InjectionKey<ErrorSink> = /* @__PURE__ */ Symbol('errorSink')

const injectErrorSink = (): ErrorSink | undefined => (isInComponent() ? injectLocal(sinkKey, undefined) : undefined)

/** The first component on the way up whose `error` event has a listener. */
function findListener(nearest: ErrorSink | undefined): ComponentInternalInstance | undefined {
  for (let sink = nearest; sink; sink = sink.above) {
    const { props } = sink.instance.vnode
    if ((props?.onError || props?.onErrorOnce) && !sink.instance.isUnmounted) return sink.instance
  }
}

/**
 * To the first `error` listener on the way up; with none, to `onErrorCaptured`, `app.config.errorHandler` or the
 * console.
 */
export function report(
  error: DioramaError,
  origin: ComponentInternalInstance | null,
  nearest: ErrorSink | undefined,
): void {
  const listener = findListener(nearest)
  if (listener) return listener.emit('error', error)
  // In a simulated DOM the lack of WebGL is no fault, and a test of the rest of the page must pass.
  if (error.code === 'webgl-unavailable' && !canShowPictures()) return
  handleError(error, origin, ErrorCodes.COMPONENT_EVENT_HANDLER, false)
}

function rethrow(error: unknown): never {
  throw error
}

/** Where a composable's errors go when nobody asks for them. */
export function useReporter(): Reporter {
  const instance = getCurrentInstance()
  const sink = injectErrorSink()
  if (instance || !isInComponent()) return error => report(error, instance, sink)

  // The caller is a Vapor component. While it is mounted, an error that is thrown as its own reaches Vue's handlers.
  const call = useCallHandler()
  const scope = getCurrentScope()
  return error => (findListener(sink) || !scope?.active ? report(error, null, sink) : call(rethrow, error))
}

/** Makes the calling component's `error` event get its own errors, its composables' and those from below. */
export function provideReporter(): Reporter {
  provideLocal(sinkKey, { instance: getCurrentInstance()!, above: injectErrorSink() })
  return useReporter()
}
