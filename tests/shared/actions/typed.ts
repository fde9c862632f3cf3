// Compiled by types.node.test.ts, and never run.
import type { Sprite } from 'pixi.js'
import type { CatmullRomCurve3, Mesh, PointLight, Quaternion } from 'three'
import { reactive, ref, type ShallowRef } from 'vue'
import * as a from 'vue-diorama/actions'
import type { UsePixiCameraReturn } from '../../../composables/pixi/viewport/usePixiCamera'

declare const mesh: Mesh,
  light: PointLight,
  sprite: Sprite,
  camera: UsePixiCameraReturn,
  quaternion: Quaternion,
  curve: CatmullRomCurve3
declare const meshRef: Readonly<ShallowRef<{ object: Mesh | undefined } | null>>
const { run } = a.useActions()
const both = a.repeat(
  a.sequence(
    a.moveBy({ x: 1 }, 1),
    a.spawn(a.scaleTo(2, 1), a.rotateBy(1, 1), a.fadeOut(1), a.tintTo('red', 1)),
    a.blink(2, 1),
    a.pivotTo([1, 1], 1),
    a.call(() => {}),
  ),
)

run(mesh, both)
run(sprite, both)
run(meshRef, both)
run(() => sprite, a.skewTo({ x: 1 }, 1))
run(mesh, a.spawn(a.rotateTo(quaternion, 1), a.rotateBy({ y: 1 }, 1), a.moveTo([1, 2, 3], 1), a.followPath(curve, 1)))
run(light, a.tween({ intensity: 1, position: { y: 2 } }, 1))
run(camera, a.spawn(a.moveTo({ x: 1, y: 1 }, 1), a.scaleBy(2, 1)))
run(
  reactive({ x: 0, y: 0 }),
  a.followPath(
    [
      [0, 0],
      [1, 1],
    ],
    1,
  ),
)
run(ref(0), a.tween({ value: 1 }, 1))
run(
  sprite,
  a.call((target: Sprite) => target.anchor.set(0)),
)
run(sprite, a.sequence())

// @ts-expect-error a mesh has no skew
run(mesh, a.skewTo({ x: 1 }, 1))
// @ts-expect-error nor deep in other actions, nor through a template ref
run(meshRef, a.repeat(a.sequence(a.delay(1), a.spawn(a.fadeOut(1), a.skewBy({ x: 1 }, 1)))))
// @ts-expect-error a sprite has no z
run(sprite, a.moveTo({ x: 1, z: 1 }, 1))
// @ts-expect-error nor a path in space
run(sprite, a.followPath(curve, 1))
// @ts-expect-error nor a quaternion
run(sprite, a.rotateTo(quaternion, 1))
// @ts-expect-error nor Euler angles
run(sprite, a.rotateTo({ y: 1 }, 1))
// @ts-expect-error a camera cannot fade
run(camera, a.fadeOut(1))
// @ts-expect-error a misspelt property
run(light, a.tween({ intesity: 1 }, 1))
// @ts-expect-error an unknown easing
a.fadeIn(1, { easing: 'swing' })
