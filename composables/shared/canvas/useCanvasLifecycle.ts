import { getCurrentInstance, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import type { Emitter } from '../../../src/core/shared/events/Emitter'
import type { FrameTarget } from '../../../src/core/shared/loop/FrameTarget'
import type { FrameTimes } from '../../../src/core/shared/loop/Scheduler'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import type { CanvasSize } from '../../../src/core/shared/canvas/CanvasSize'
import type { StageEvents } from '../../../src/core/shared/canvas/StageEvents'
import { callHandler } from '../errors/callHandler'
import { frameLoop } from '../loop/frameLoop'
import type { Reporter } from '../errors/reporting'
import { useFrameTask } from '../loop/useFrameTask'

export interface CanvasLifecycle<State> {
  events: Pick<Emitter<StageEvents>, 'on'>
  target: FrameTarget
  size: Readonly<Ref<CanvasSize>>
  renderer: Readonly<Ref<unknown>>
  /** What listeners get. There is none without a surface. */
  readState: () => State | undefined
}

interface Callbacks<State> {
  start?: (state: State) => void
  update?: (state: State & FrameTimes) => void
}

/**
 * Turns what happens on a stage into the calling canvas's events, and its `start` and `update` calls. Returns whether
 * it has drawn yet.
 */
export function useCanvasLifecycle<State extends object>(
  { events, target, size, renderer, readState }: CanvasLifecycle<State>,
  props: Callbacks<State>,
  report: Reporter,
): Readonly<Ref<boolean>> {
  const instance = getCurrentInstance()!
  const { emit } = instance
  const disposables = new DisposableScope()
  const frame = { delta: 0, elapsed: 0, alpha: 0 } as State & FrameTimes
  const hasRendered = shallowRef(false)
  let state: State | undefined
  let hasStarted = false

  // In development Vue throws a listener's error on, which must not cost the other canvases their frame.
  const emitInFrame = (name: string): void => {
    try {
      emit(name, state)
    } catch (error) {
      reportError(error)
    }
  }

  disposables.defer(events.on('change', () => Object.assign(frame, (state = readState() ?? state))))
  disposables.defer(events.on('before-render', () => emitInFrame('before-render')))
  disposables.defer(
    events.on('after-render', () => {
      if (!hasRendered.value) emitInFrame('first-render')
      hasRendered.value = true
      emitInFrame('after-render')
    }),
  )
  disposables.defer(events.on('context-lost', () => emit('context-lost')))
  disposables.defer(
    events.on('context-restored', () => {
      if (hasRendered.value && target.mode === 'manual') frameLoop.draw(target)
      emit('context-restored')
    }),
  )
  disposables.defer(events.on('error', report))
  onScopeDispose(() => disposables.dispose())

  watch(size, value => emit('resize', value))
  // The slot mounts in the flush that brings the renderer. Its template refs and `mounted` hooks are queued behind the
  // first of these watchers, and so ahead of the second.
  const rendererAfterMount = shallowRef<unknown>()
  watch(
    renderer,
    value => {
      rendererAfterMount.value = value
    },
    { flush: 'post' },
  )
  watch(
    rendererAfterMount,
    value => {
      if (!value) return
      if (!hasStarted && props.start) callHandler(instance, props.start, state)
      hasStarted = true
      emit('ready', state)
    },
    { flush: 'post' },
  )

  const task = useFrameTask(times => props.update?.(Object.assign(frame, times)), {
    name: 'update',
    immediate: !!props.update,
    isInternal: true,
  })
  watch(
    () => String(props.update),
    () => (props.update ? task.resume() : task.pause()),
  )
  return hasRendered
}
