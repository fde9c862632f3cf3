<script setup lang="ts">
import { useIntervalFn } from '@vueuse/core'
import type { Object3D } from 'three'
import { reactive, shallowRef } from 'vue'
import {
  BoxHelper,
  Html,
  OrbitControls,
  Skybox,
  ThreeCanvas,
  ThreeCylinderGeometry,
  ThreeDirectionalLight,
  ThreeGroup,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeRoundedBoxGeometry,
} from 'vue-diorama'

const tanks = reactive([
  { name: 'Intake', x: -3, z: 0.8, height: 2.2, level: 0.7 },
  { name: 'Mixer', x: -1, z: -1.2, height: 2.8, level: 0.45 },
  { name: 'Filter', x: 1, z: 0.8, height: 1.7, level: 0.9 },
  { name: 'Store', x: 3, z: -1.2, height: 3.2, level: 0.3 },
])
const hovered = shallowRef<Object3D | null>(null)
const selected = shallowRef<Object3D | null>(null)
const colorOf = (level: number): string => (level > 0.85 ? '#f0654f' : '#3aa0f0')

// The canvas draws once for each reading, and sleeps in between.
let reading = 0
useIntervalFn(
  () =>
    tanks.forEach((tank, i) => {
      tank.level = Math.min(0.98, Math.max(0.1, tank.level + Math.sin(++reading / 30 + i * 2) * 0.03))
    }),
  1000,
)
</script>

<template>
  <ThreeCanvas
    theme="light"
    shadows
    tone-mapping="neutral"
    :camera-position="[4, 6, 13]"
    :fov="35"
    @pointer-missed="selected = null"
  >
    <Skybox :background="false" :intensity="0.7" />
    <ThreeDirectionalLight
      :position="[-4, 8, 5]"
      :intensity="1.5"
      cast-shadow
      :shadow-map-size="1024"
      :shadow-radius="3"
      :shadow-normal-bias="0.03"
    />
    <ThreeGroup
      v-for="tank in tanks"
      :key="tank.name"
      :name="tank.name"
      :position="[tank.x, 0, tank.z]"
      cursor="pointer"
      @pointerenter="hovered = $event.currentTarget"
      @pointerleave="hovered = null"
      @click="selected = $event.currentTarget"
    >
      <ThreeMesh v-for="y in [0.12, tank.height + 0.36]" :key="y" :position-y="y" cast-shadow>
        <ThreeCylinderGeometry :args="[0.78, 0.78, 0.24, 48]" />
        <ThreeMeshStandardMaterial color="#8b95a5" :metalness="0.8" :roughness="0.35" />
      </ThreeMesh>
      <ThreeMesh :position-y="0.24 + (tank.height * tank.level) / 2" :scale-y="tank.level" cast-shadow>
        <ThreeCylinderGeometry :args="[0.66, 0.66, tank.height, 48]" />
        <ThreeMeshStandardMaterial :color="colorOf(tank.level)" :roughness="0.2" />
      </ThreeMesh>
      <ThreeMesh :position-y="0.24 + tank.height / 2">
        <ThreeCylinderGeometry :args="[0.72, 0.72, tank.height, 48, 1, true]" />
        <ThreeMeshStandardMaterial color="#b8c6d8" transparent :opacity="0.3" :roughness="0.1" />
      </ThreeMesh>
      <Html class="tag" :position="[0, tank.height + 0.7, 0]" :anchor="[0.5, 1]" occlude :interactive="false">
        {{ tank.name }}
        <b :style="{ color: tank.level > 0.85 ? '#ff9d8c' : '#8fd0ff' }">{{ Math.round(tank.level * 100) }}%</b>
      </Html>
    </ThreeGroup>
    <ThreeMesh
      v-for="(tank, i) in tanks.slice(1)"
      :key="i"
      :position="[tank.x - 1, 0.12, -0.2]"
      :rotation="[0, i % 2 ? -0.785 : 0.785, Math.PI / 2]"
      cast-shadow
    >
      <ThreeCylinderGeometry :args="[0.09, 0.09, 1.6, 16]" />
      <ThreeMeshStandardMaterial color="#f5b83d" :roughness="0.4" />
    </ThreeMesh>
    <ThreeMesh :position-y="-0.15" receive-shadow>
      <ThreeRoundedBoxGeometry :args="[9, 0.3, 5.4]" />
      <ThreeMeshStandardMaterial color="#c9cfd9" />
    </ThreeMesh>
    <BoxHelper :target="hovered" color="#2563eb" :visible="hovered !== selected" />
    <BoxHelper :target="selected" color="#e8590c" />
    <OrbitControls :target="[0, 1.4, 0]" :max-polar-angle="1.5" />

    <div class="panel">
      <p>
        {{
          selected ? `${selected.name} is selected.` : 'Hover or click a tank. A simulated reading arrives each second.'
        }}
      </p>
    </div>
  </ThreeCanvas>
</template>
