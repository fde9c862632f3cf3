import { getCurrentInstance, onMounted, onScopeDispose, onUpdated, watch } from 'vue'
import type { FrameTimes } from '../../src/core/loop/Scheduler'
import { Holdings } from '../../src/core/resources/Holdings'
import { watchShaderErrors } from '../../src/core/shaders/watchShaderErrors'
import { callHandler } from '../shared/callHandler'
import type { Reporter } from '../shared/reporting'
import { useFrameTask } from '../shared/useFrameTask'
import type { StageContext } from './StageContext'
import type { ThreeCanvasEmits, ThreeCanvasProps, ThreeState } from './ThreeCanvasProps'

type Emit = <Name extends keyof ThreeCanvasEmits>(name: Name, ...payload: ThreeCanvasEmits[Name]) => void

/** Turns what happens on a stage into the calling canvas's events, and its `start` and `update` calls. */
export function useCanvasEvents({ stage, three }: StageContext, props: ThreeCanvasProps, report: Reporter): void {
  const instance = getCurrentInstance()!
  const holdings = new Holdings()
  const frame = { delta: 0, elapsed: 0, alpha: 0 } as ThreeState & FrameTimes
  let state: ThreeState
  let hasStarted = false
  let hasRendered = false
  let lastUnknown = ''

  const emit: Emit = instance.emit
  // In development Vue throws a listener's error on, which must not cost the other canvases their frame.
  const emitInFrame = (name: keyof ThreeCanvasEmits): void => {
    try {
      instance.emit(name, state)
    } catch (error) {
      reportError(error)
    }
  }

  holdings.defer(stage.events.on('change', () => {
    if (stage.surface) Object.assign(frame, state = { scene: stage.scene, camera: stage.camera, renderer: stage.surface.renderer })
  }))
  holdings.defer(stage.events.on('before-render', () => {
    // By now all that is declared has mounted.
    const unknown = stage.scenes.error ?? stage.cameras.error
    if (unknown && unknown.message !== lastUnknown) report(unknown)
    lastUnknown = unknown?.message ?? ''
    emitInFrame('before-render')
  }))
  holdings.defer(stage.events.on('after-render', () => {
    if (!hasRendered) emitInFrame('first-render')
    hasRendered = true
    emitInFrame('after-render')
  }))
  holdings.defer(stage.events.on('context-lost', () => emit('context-lost')))
  holdings.defer(stage.events.on('context-restored', () => {
    if (hasRendered && stage.target.mode === 'manual') three.render()
    emit('context-restored')
  }))
  holdings.defer(stage.events.on('error', report))
  holdings.defer(watchShaderErrors(stage, three.render))
  holdings.defer(() => stage.objectEvents.setMissed(undefined))
  onScopeDispose(() => holdings.dispose())

  // With no listener, a click must cost no cast.
  function followMissed(): void {
    const isHeard = Object.entries(instance.vnode.props ?? {}).some(([key, handler]) => handler && /^onPointer-?missed/i.test(key))
    stage.objectEvents.setMissed(isHeard ? event => emit('pointer-missed', event) : undefined)
  }
  onMounted(followMissed)
  onUpdated(followMissed)

  watch(three.size, size => emit('resize', size))
  // After the flush that mounts the slot, so that its template refs are set.
  watch(three.renderer, (renderer) => {
    if (!renderer) return
    if (!hasStarted && props.start) callHandler(instance, props.start, state)
    hasStarted = true
    emit('ready', state)
  }, { flush: 'post' })

  const task = useFrameTask(times => props.update?.(Object.assign(frame, times)), { name: 'update', immediate: !!props.update, isInternal: true })
  watch(() => String(props.update), () => props.update ? task.resume() : task.pause())
}
