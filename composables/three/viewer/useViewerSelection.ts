import type { Object3D } from 'three'
import { computed, getCurrentInstance, onBeforeUpdate, type Ref, shallowRef, toRaw, watch } from 'vue'
import type { PointerListeners, ThreePointerEvent } from '../../../src/core/three/events/ThreePointerEvent'
import type { UseModelReturn } from '../models/useModel'
import type { ViewerCameraMoves } from './useViewerCamera'
import type { ViewerProps } from './ViewerProps'

export interface ViewerSelection {
  selected: Readonly<Ref<Object3D | null>>
  hovered: Readonly<Ref<Object3D | null>>
  /** For the model's primitive. */
  listeners: Readonly<Ref<PointerListeners & { cursor?: string }>>
  /** For the canvas. */
  canvasListeners: Readonly<Ref<{ onPointerMissed?: () => void }>>
  select: (object: Object3D | null) => void
}

/**
 * three makes a group of meshes from a glTF node with several materials. The part is the node, which alone keeps its
 * name in `userData`.
 */
const partOf = ({ object }: ThreePointerEvent<MouseEvent>): Object3D =>
  !object.userData.name && object.parent?.userData.name && object.parent.type === 'Group' ? object.parent : object

/**
 * Which of a Viewer's parts is hovered and which is selected. It emits the calling component's `select` and
 * `update:selected`.
 */
export function useViewerSelection(
  { model, nodes }: UseModelReturn,
  moves: ViewerCameraMoves,
  props: ViewerProps,
): ViewerSelection {
  const instance = getCurrentInstance()!
  const asks = (): boolean =>
    ['selected', 'onSelect', 'onUpdate:selected'].some(key => key in (instance.vnode.props ?? {}))
  const isAsked = shallowRef(asks())
  onBeforeUpdate(() => {
    isAsked.value = asks()
  })
  const isSelectable = computed(() => props.selectable ?? isAsked.value)

  const own = shallowRef<Object3D | null>(null)
  const hovered = shallowRef<Object3D | null>(null)
  const selected = computed(() => {
    const value = props.selected === undefined ? own.value : props.selected
    return typeof value === 'string' ? (nodes.value[value] ?? null) : toRaw(value)
  })

  function select(object: Object3D | null): void {
    if (object === selected.value) return
    own.value = object
    instance.emit('update:selected', object)
    instance.emit('select', object)
  }
  watch(model, (_, last) => {
    hovered.value = null
    if (last && typeof props.selected !== 'string') select(null)
  })

  const listeners = computed(() => ({
    onDblclick: props.controls ? (event: ThreePointerEvent<MouseEvent>) => moves.focus(partOf(event)) : undefined,
    ...(isSelectable.value && {
      cursor: 'pointer',
      onClick: (event: ThreePointerEvent<MouseEvent>) => select(partOf(event)),
      onPointerover(event: ThreePointerEvent) {
        hovered.value = partOf(event)
      },
      onPointerout() {
        hovered.value = null
      },
    }),
  }))
  const canvasListeners = computed(() => (isSelectable.value ? { onPointerMissed: () => select(null) } : {}))
  return {
    selected,
    hovered: computed(() => (isSelectable.value && hovered.value !== selected.value ? hovered.value : null)),
    listeners,
    canvasListeners,
    select,
  }
}
