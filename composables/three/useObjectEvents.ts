import type { Object3D } from 'three'
import { getCurrentInstance, type MaybeRefOrGetter, onScopeDispose, toValue, watch } from 'vue'
import { ListenerSet } from '../../src/core/picking/ListenerSet'
import type { ThreeEventType, ThreePointerEvent } from '../../src/core/picking/ThreePointerEvent'
import { callHandler } from '../shared/callHandler'
import type { StageContext } from './StageContext'

export type ObjectHandlers = { [Type in ThreeEventType]?: (event: ThreePointerEvent) => void } & { cursor?: MaybeRefOrGetter<string | undefined> }

/** Listens for pointer events on an object and all in it, as `@click` and the rest do on a scene component. */
export function useObjectEvents({ stage }: StageContext, object: () => Object3D | null | undefined, handlers: ObjectHandlers): void {
  const instance = getCurrentInstance()
  const listeners = new ListenerSet((handler, event) => callHandler(instance, handler, event))
  const { cursor, ...byType } = handlers
  listeners.props = Object.fromEntries(Object.entries(byType).map(([type, handler]) => [`on${type[0]!.toUpperCase()}${type.slice(1)}`, handler]))

  watch([object, () => toValue(cursor)], ([target, shape]) => {
    listeners.props.cursor = shape
    if (typeof window !== 'undefined') stage.objectEvents.set(listeners, target ?? undefined)
  }, { immediate: true })
  onScopeDispose(() => stage.objectEvents.set(listeners, undefined))
}
