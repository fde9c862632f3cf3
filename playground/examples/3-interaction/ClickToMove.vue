<script setup lang="ts">
import { Plane, Vector3 } from 'three'
import { reactive, shallowRef, watchEffect } from 'vue'
import {
  OrbitControls,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshBasicMaterial,
  ThreeMeshStandardMaterial,
  ThreeRingGeometry,
  ThreeRoundedBoxGeometry,
  useKeyboard,
  useRaycaster,
  useRenderLoop,
} from 'vue-diorama'

const ground = new Plane(new Vector3(0, 1, 0))
const limit = new Vector3(3.5, 0, 3.5)
const goal = shallowRef(new Vector3(2, 0, 1.5))
const position = reactive(new Vector3(-1, 0, 0))
const walkTo = (point: Vector3): void => {
  goal.value = point.clamp(limit.clone().negate(), limit)
}

const { onClick, castPlane } = useRaycaster()
onClick(({ x, y }) => walkTo(castPlane(x, y, ground) ?? goal.value))

const { axis, keys } = useKeyboard({ prevent: ['ArrowUp', 'ArrowDown'] })
const loop = useRenderLoop(({ delta }) => {
  const step = new Vector3(
    axis(['KeyA', 'ArrowLeft'], ['KeyD', 'ArrowRight']),
    0,
    axis(['KeyW', 'ArrowUp'], ['KeyS', 'ArrowDown']),
  )
  if (step.lengthSq()) walkTo(step.setLength(delta * 5).add(goal.value))
  position.lerp(goal.value, 1 - Math.exp(-6 * delta))
})
// The loop runs only while there is somewhere to go.
watchEffect(() => (keys.value.length || position.distanceTo(goal.value) > 0.002 ? loop.resume() : loop.pause()))
</script>

<template>
  <ThreeCanvas theme="dark" shadows :camera-position="[3, 8, 11]" :fov="44">
    <ThreeHemisphereLight />
    <ThreeDirectionalLight
      :position="[-3, 7, 4]"
      :intensity="2"
      cast-shadow
      :shadow-map-size="1024"
      :shadow-radius="3"
      :shadow-normal-bias="0.02"
    />
    <ThreeMesh :position :position-y="0.45" cast-shadow>
      <ThreeRoundedBoxGeometry :args="[0.9, 0.9, 0.9, 4, 0.1]" />
      <ThreeMeshStandardMaterial color="#f5b83d" :roughness="0.4" />
    </ThreeMesh>
    <ThreeMesh :position="goal" :position-y="0.01" :rotation-x="-Math.PI / 2">
      <ThreeRingGeometry :args="[0.7, 0.78, 48]" />
      <ThreeMeshBasicMaterial color="#42b883" />
    </ThreeMesh>
    <ThreeMesh :position-y="-0.2" receive-shadow cursor="crosshair">
      <ThreeRoundedBoxGeometry :args="[8.8, 0.4, 8.8]" />
      <ThreeMeshStandardMaterial color="#4a5263" />
    </ThreeMesh>
    <OrbitControls :max-polar-angle="1.4" />
    <div class="panel"><p>Click the ground, or use the arrow keys. Dragging orbits, and is no click.</p></div>
  </ThreeCanvas>
</template>
