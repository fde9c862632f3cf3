import { onScopeDispose } from 'vue'
import { GrowingInstancedMesh } from '../../../src/core/three/instances/GrowingInstancedMesh'
import type { InstanceArrays, InstanceItem } from '../../../src/core/three/instances/InstanceItem'
import { writeArrays } from '../../../src/core/three/instances/writeArrays'
import { writeItems } from '../../../src/core/three/instances/writeItems'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { expectNumber } from '../../../src/core/shared/errors/validation'
import type { PointerListeners, ThreePointerEvent } from '../../../src/core/three/events/ThreePointerEvent'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { type OwnObject, useOwnObject } from '../objects/useOwnObject'
import { useRefresh } from '../objects/useRefresh'

/** The own props of `Instances`. */
export interface InstancesProps<Item extends InstanceItem> extends InstanceArrays {
  /** The copies. A deeply reactive list is followed in place; a plain one when it is replaced, or on `update()`. */
  items?: readonly Item[] | null
  /** Draws only the first so many. @default all */
  count?: number
}

/** What a pointer listener of `Instances` gets. */
export type InstanceEvent<Item = InstanceItem, Native extends MouseEvent = PointerEvent> = ThreePointerEvent<Native> & {
  /** The item under the pointer. Undefined with flat arrays, and once the list no longer has that index. */
  item: Item
  index: number
}

export type InstanceListeners<Item> = {
  [Name in keyof PointerListeners]?: (
    event: Parameters<NonNullable<PointerListeners[Name]>>[0] & Pick<InstanceEvent<Item>, 'item' | 'index'>,
  ) => void
}

export interface UseInstancesReturn extends OwnObject<GrowingInstancedMesh> {
  update: () => void
  /** Listeners that Vue merges in before those among `attrs`, to add `item` and `index` to their events. */
  annotate: (attrs: Record<string, unknown>) => Record<string, unknown>
}

/** Everything behind `<Instances>`. */
export function useInstances<Item extends InstanceItem>(props: InstancesProps<Item>): UseInstancesReturn {
  const defaults = new DisposableScope()
  const own = useOwnObject('Instances', new GrowingInstancedMesh(defaults))
  const { object } = own
  onScopeDispose(() => defaults.dispose())

  const update = useRefresh(own, () => {
    const { items, count } = props
    const limit = count == null ? Infinity : Math.floor(expectNumber('count', count, 0))
    if (items && (props.positions || props.matrices))
      throw new DioramaError('invalid-prop', 'Instances has both "items" and flat arrays. Give one or the other.')
    if (items) writeItems(object.draft, items)
    else writeArrays(object.draft, props)
    object.commit(limit)
  })

  const hovered = new Map<number, Item | undefined>()

  function addItem(event: InstanceEvent<Item | undefined>): void {
    event.index = event.object === object ? event.instanceId! : -1
    const isLeaving = event.type === 'pointerout' || event.type === 'pointerleave'
    // By the time that an item is left, the list may have another at its index.
    event.item = isLeaving && hovered.has(event.pointerId) ? hovered.get(event.pointerId) : props.items?.[event.index]
    if (event.type === 'pointerover' || event.type === 'pointerenter') hovered.set(event.pointerId, event.item)
  }
  const isPointerListener = (key: string): boolean => /^on(Pointer|Click|Dblclick|Contextmenu|Wheel|Mouseup)/i.test(key)
  return {
    ...own,
    update,
    annotate: attrs =>
      Object.fromEntries(
        Object.keys(attrs)
          .filter(key => attrs[key] && isPointerListener(key))
          .map(key => [key, addItem]),
      ),
  }
}
