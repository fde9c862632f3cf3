<script setup lang="ts">
import { Vector3 } from 'three'
import { computed, ref, useTemplateRef } from 'vue'
import {
  BoxHelper,
  OrbitControls,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeRoundedBoxGeometry,
  ThreeSphereGeometry,
  TransformControls,
  useBounds,
  useDrag,
} from 'vue-diorama'

const modes = ['translate', 'rotate', 'scale'] as const
const mode = ref<(typeof modes)[number]>('translate')
const ball = useTemplateRef('ball')
const crate = useTemplateRef('crate')

const { isDragging } = useDrag(ball, {
  plane: 'xz',
  constrain: position => position.clamp(new Vector3(-3.5, 0, -2.5), new Vector3(3.5, 9, 2.5)),
})
const bounds = useBounds(ball)
const touches = computed(() => bounds.intersects(crate))
</script>

<template>
  <ThreeCanvas theme="dark" shadows :camera-position="[4, 6, 10]" :fov="38">
    <ThreeHemisphereLight />
    <ThreeDirectionalLight
      :position="[-3, 7, 4]"
      :intensity="2"
      cast-shadow
      :shadow-map-size="1024"
      :shadow-radius="3"
      :shadow-normal-bias="0.02"
    />
    <ThreeMesh ref="ball" :position="[-1.5, 0.6, 1]" cast-shadow>
      <ThreeSphereGeometry :args="[0.6, 48, 32]" />
      <ThreeMeshStandardMaterial :color="isDragging ? '#ffd479' : '#f5b83d'" :roughness="0.35" />
      <BoxHelper :visible="touches" color="#f0654f" />
    </ThreeMesh>
    <ThreeMesh ref="crate" :position="[1.5, 0.6, 0]" cast-shadow>
      <ThreeRoundedBoxGeometry :args="[1.2, 1.2, 1.2, 4, 0.1]" />
      <ThreeMeshStandardMaterial :color="touches ? '#f0654f' : '#aab1bd'" :roughness="0.5" />
      <TransformControls :mode />
    </ThreeMesh>
    <ThreeMesh :position-y="-0.2" receive-shadow>
      <ThreeRoundedBoxGeometry :args="[8.4, 0.4, 6.4]" />
      <ThreeMeshStandardMaterial color="#4a5263" />
    </ThreeMesh>
    <OrbitControls :max-polar-angle="1.4" />

    <div class="panel">
      <p>Drag the ball over the floor, and the crate by its gizmo. {{ touches ? 'Their boxes overlap.' : '' }}</p>
      <div class="row">
        <button v-for="name in modes" :key="name" :aria-pressed="name === mode" @click="mode = name">{{ name }}</button>
      </div>
    </div>
  </ThreeCanvas>
</template>
