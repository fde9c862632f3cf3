import {
  type Material,
  type Mesh,
  MirroredRepeatWrapping,
  type Object3D,
  RepeatWrapping,
  type ShaderMaterial,
  type Texture,
  Vector2,
  type Wrapping,
} from 'three'
import { onScopeDispose, shallowRef } from 'vue'
import type { ThreePointerEvent } from '../../src/core/three/events/ThreePointerEvent'
import type { PixiStage } from '../../src/core/pixi/canvas/PixiStage'
import type { StageContext } from '../three/canvas/StageContext'
import { useControlLock } from '../three/controls/useControlLock'
import { useObjectEvents } from '../three/events/useObjectEvents'

function shows(material: Material | undefined, texture: Texture): boolean {
  const { uniforms = {} } = (material ?? {}) as Partial<ShaderMaterial>
  return (
    Object.values(material ?? {}).includes(texture) || Object.values(uniforms).some(({ value }) => value === texture)
  )
}

/** Brings the pointer on an object to the Pixi stage that is its texture. What Pixi takes goes no further. */
export function useTexturePointer(
  context: StageContext,
  stage: PixiStage,
  texture: Texture,
  object: () => Object3D | undefined,
): void {
  const { pointer } = stage
  const isPressed = useControlLock(context)
  const pressed = new Set<number>()
  const cursor = shallowRef<string>()
  const point = new Vector2()
  let wasLastTaken = false
  pointer.onCursor = shape => {
    cursor.value = shape
  }
  onScopeDispose(() => {
    pointer.onCursor = undefined
  })

  /** Sets `point`, if the pointer is on a face that shows the texture. */
  function locate({ intersections, object: hitObject }: ThreePointerEvent): boolean {
    const hit = intersections.find(other => other.object === hitObject)
    const uv = texture.channel === 1 ? hit?.uv1 : hit?.uv
    const { material } = hitObject as Mesh
    if (!uv || !shows(Array.isArray(material) ? material[hit!.face?.materialIndex ?? 0] : material, texture))
      return false
    // Not three's `transformUv`, which also undoes `flipY`: that setting does nothing to a texture that is drawn into.
    const { x, y } = point.copy(uv).applyMatrix3(texture.matrix)
    point.set(wrap(x, texture.wrapS) * stage.size.width, (1 - wrap(y, texture.wrapT)) * stage.size.height)
    return true
  }
  const isTaken = (event: ThreePointerEvent): boolean => locate(event) && !!pointer.hitTest(point.x, point.y)

  function down(event: ThreePointerEvent): void {
    if (!(wasLastTaken = isTaken(event))) return
    pressed.add(event.pointerId)
    isPressed.value = true
    event.setPointerCapture()
    event.stopPropagation()
    pointer.send('pointerdown', event.nativeEvent, point.x, point.y)
  }

  function move(event: ThreePointerEvent): void {
    if (locate(event)) pointer.send('pointermove', event.nativeEvent, point.x, point.y)
    else leave(event)
    if (pressed.has(event.pointerId)) event.stopPropagation()
  }

  function up(event: ThreePointerEvent): void {
    if (!pressed.delete(event.pointerId)) return
    isPressed.value = pressed.size > 0
    event.stopPropagation()
    const type = event.type === 'pointerup' && locate(event) ? 'pointerup' : 'pointerupoutside'
    pointer.send(type, event.nativeEvent, point.x, point.y)
  }

  const leave = (event: ThreePointerEvent): void => pointer.send('pointerout', event.nativeEvent, point.x, point.y)
  const click = (event: ThreePointerEvent): void => {
    if (wasLastTaken) event.stopPropagation()
  }

  function gesture(event: ThreePointerEvent): void {
    if (!isTaken(event)) return
    event.stopPropagation()
    // The orbit controls come after, on the same element.
    event.nativeEvent.stopImmediatePropagation()
    pointer.send(event.type as 'wheel' | 'contextmenu', event.nativeEvent, point.x, point.y)
  }

  useObjectEvents(
    context,
    object,
    {
      pointerdown: down,
      pointermove: move,
      pointerup: up,
      pointercancel: up,
      pointerout: leave,
      click,
      dblclick: click,
      wheel: gesture,
      contextmenu: gesture,
      cursor,
    },
    'Capture',
  )
}

function wrap(value: number, mode: Wrapping): number {
  if (mode === RepeatWrapping) return value - Math.floor(value)
  return mode === MirroredRepeatWrapping
    ? 1 - Math.abs(value - 2 * Math.floor(value / 2) - 1)
    : Math.min(Math.max(value, 0), 1)
}
