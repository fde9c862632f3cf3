import type { Object3D } from 'three'
import { type MaybeRefOrGetter, onScopeDispose, toValue, watch } from 'vue'
import type { ListenerSet } from '../../../src/core/three/events/ListenerSet'
import { pickingOf } from '../../../src/core/three/events/Picking'
import type { ThreeEventType, ThreePointerEvent } from '../../../src/core/three/events/ThreePointerEvent'
import { useCallHandler } from '../../shared/errors/callHandler'
import type { StageContext } from '../canvas/StageContext'

export type ObjectHandlers = { [Type in ThreeEventType]?: (event: ThreePointerEvent) => void } & {
  cursor?: MaybeRefOrGetter<string | undefined>
}

/**
 * Listens for pointer events on an object and all in it, as `@click` and the rest do on a scene component. `Capture`
 * comes before those.
 */
export function useObjectEvents(
  { stage }: StageContext,
  object: () => Object3D | null | undefined,
  handlers: ObjectHandlers,
  phase: '' | 'Capture' = '',
): void {
  const { objectEvents } = pickingOf(stage)
  const { cursor, ...byType } = handlers
  const listeners: ListenerSet = {
    props: Object.fromEntries(
      Object.entries(byType).map(([type, handler]) => [`on${type[0]!.toUpperCase()}${type.slice(1)}${phase}`, handler]),
    ),
    call: useCallHandler(),
  }

  watch(
    [object, () => toValue(cursor)],
    ([target, shape]) => {
      listeners.props.cursor = shape
      if (typeof window !== 'undefined') objectEvents.set(listeners, target ?? undefined)
    },
    { immediate: true },
  )
  onScopeDispose(() => objectEvents.set(listeners, undefined))
}
