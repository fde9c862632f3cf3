import { Group, type Intersection, type XRTargetRaySpace } from 'three'
import { getCurrentInstance, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { pickingOf } from '../../../src/core/three/events/Picking'
import { loadCaster, StageCaster } from '../../../src/core/three/events/StageCaster'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { RayPointer } from '../../../src/core/three/xr/RayPointer'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import type { StageContext } from '../canvas/StageContext'
import { useStageTask } from '../canvas/useStageTask'
import { useSessionController } from './useSessionController'

/** The props of `XRController`. */
export interface XRControllerProps {
  /** Which controller, in the order in which they connected, from 0 to 3. @default 0 */
  index?: number
  /** Picks the controller by hand, in place of `index`. */
  hand?: 'left' | 'right'
  /** Whether it shows a ray, and fires pointer events on what it points at. @default true */
  pointer?: boolean
}

/** What a controller's events carry. */
export interface XRControllerEvent {
  /** The controller's number in three. */
  index: number
  /** Which hand holds it. */
  hand: XRHandedness
  /** Of the touchpad for `touchpad`, else of the thumbstick: from -1 to 1, with y towards the user. */
  axes: { x: number; y: number }
  /** Of the part that the event is about. */
  isPressed: boolean
  /** WebXR's own object, with the gamepad. */
  inputSource: XRInputSource
}

export interface XRControllerUse {
  /** Follows the controller, looking along -z. */
  object: Group
  isConnected: Readonly<Ref<boolean>>
  /** How far the ray reaches, in metres. */
  reach: Readonly<Ref<number>>
  cast: () => Intersection[]
}

/** Where the "xr-standard" gamepad has each pad's button and first axis. */
const PADS = { touchpad: { button: 2, axis: 0 }, thumbstick: { button: 3, axis: 2 } } as const
const FREE_REACH = 3

/** Follows one controller, and emits the calling component's events. */
export function useXRController(context: StageContext, props: XRControllerProps): XRControllerUse {
  const { stage, three } = context
  const { emit } = getCurrentInstance()!
  const { sessionController, mode } = useSessionController(context)
  const disposables = new DisposableScope()
  const caster = disposables.own(new StageCaster(stage))
  const object = new Group()
  const isConnected = shallowRef(false)
  const reach = shallowRef(FREE_REACH)
  const isShown = useIsShown()
  let current:
    | {
        source: XRInputSource
        index: number
        space: XRTargetRaySpace
        pointer: RayPointer
        pads: Record<keyof typeof PADS, number[]>
      }
    | undefined

  function send(name: string, isPressed: boolean, axis: number = PADS.thumbstick.axis): void {
    const { source, index } = current!
    const axes = source.gamepad?.axes
    emit(name, {
      index,
      hand: source.handedness,
      isPressed,
      axes: { x: axes?.[axis] ?? 0, y: axes?.[axis + 1] ?? 0 },
      inputSource: source,
    } satisfies XRControllerEvent)
  }

  function follow(): void {
    const { space } = current!
    if (object.parent !== sessionController.space) sessionController.space.add(object)
    space.matrix.decompose(object.position, object.quaternion, object.scale)
    object.visible = space.visible
    current!.pointer.aim(object)
  }

  function connect(source: XRInputSource | undefined, index: number = 0): void {
    if (current) {
      current.pointer.leave()
      send('disconnected', false)
      object.removeFromParent()
    }
    current = source && {
      source,
      index,
      space: three.renderer.value!.xr.getController(index),
      pointer: new RayPointer(pickingOf(stage).input, index),
      pads: { touchpad: [0, 0, 0], thumbstick: [0, 0, 0] },
    }
    isConnected.value = !!source
    if (source) send('connected', false)
  }

  watch(
    [mode, isShown, () => props.index, () => props.hand],
    ([running, shown, index = 0, hand], _, onCleanup) => {
      if (!running || !shown) return
      const listeners = new DisposableScope()
      const session = sessionController.session!
      function find(): void {
        const at = hand ? sessionController.sources.findIndex(source => source?.handedness === hand) : index
        const source = sessionController.sources[at]
        if (source !== current?.source) connect(source, at)
      }
      listeners.defer(() => connect(undefined))
      listeners.defer(sessionController.events.on('sources', find))
      for (const [type, name] of [
        ['selectstart', 'triggerdown'],
        ['selectend', 'triggerup'],
        ['squeezestart', 'squeezedown'],
        ['squeezeend', 'squeezeup'],
      ] as const) {
        const listener = ({ inputSource }: XRInputSourceEvent): void => {
          if (inputSource !== current?.source) return
          follow()
          send(name, name.endsWith('down'))
          if (name === 'triggerup') current?.pointer.release()
          else if (name === 'triggerdown' && props.pointer) current?.pointer.press()
        }
        session.addEventListener(type, listener)
        listeners.defer(() => session.removeEventListener(type, listener))
      }
      onCleanup(() => listeners.dispose())
      find()
      void loadCaster()
    },
    { flush: 'sync' },
  )

  function poll(name: keyof typeof PADS): void {
    const {
      source: { gamepad },
      pads,
    } = current!
    const { button, axis } = PADS[name]
    const pressed = Number(!!gamepad?.buttons[button]?.pressed)
    const x = gamepad?.axes[axis] ?? 0
    const y = gamepad?.axes[axis + 1] ?? 0
    if (pressed === pads[name][0] && x === pads[name][1] && y === pads[name][2]) return
    pads[name] = [pressed, x, y]
    send(name, !!pressed, axis)
  }

  const cast = (): Intersection[] => (current ? caster.along(current.pointer.ray) : [])
  const task = useStageTask(
    context,
    () => {
      if (!current) return
      follow()
      poll('touchpad')
      poll('thumbstick')
      if (!props.pointer) return
      current.pointer.update(object)
      const [hit] = cast()
      reach.value = hit ? hit.distance / object.matrixWorld.getMaxScaleOnAxis() : FREE_REACH
    },
    { name: 'xr controller', priority: -1000, immediate: false },
  )
  watch(isConnected, connected => (connected ? task.resume() : task.pause()), { flush: 'sync' })
  watch(
    () => props.pointer,
    () => current?.pointer.leave(),
  )
  onScopeDispose(() => disposables.dispose())

  // What the controller holds must not be what it points at.
  object.userData.pickable = false
  return { object, isConnected, reach, cast }
}
