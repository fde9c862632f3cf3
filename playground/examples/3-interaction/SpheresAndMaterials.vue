<script setup lang="ts">
import { BoxGeometry } from 'three'
import { type Component, ref } from 'vue'
import {
  OrbitControls,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeEdgesGeometry,
  ThreeHemisphereLight,
  ThreeLineBasicMaterial,
  ThreeLineSegments,
  ThreeMesh,
  ThreeMeshBasicMaterial,
  ThreeMeshLambertMaterial,
  ThreeMeshNormalMaterial,
  ThreeMeshPhongMaterial,
  ThreeMeshStandardMaterial,
  ThreeMeshToonMaterial,
  ThreeSphereGeometry,
} from 'vue-diorama'

const materials: Record<string, Component> = {
  Standard: ThreeMeshStandardMaterial,
  Phong: ThreeMeshPhongMaterial,
  Lambert: ThreeMeshLambertMaterial,
  Toon: ThreeMeshToonMaterial,
  Normal: ThreeMeshNormalMaterial,
  Basic: ThreeMeshBasicMaterial,
}
const unitBox = new BoxGeometry()
const material = ref('Phong')
const size = ref(4)
const hovered = ref<number>()
let count = 14
const spheres = ref(Array.from({ length: count }, (_, id) => id))

// Evenly scattered through the frame, whatever its size.
const place = (id: number): number[] =>
  [0.8192, 0.671, 0.5497].map(step => (((0.5 + id * step) % 1) - 0.5) * (size.value - 0.8))
const remove = (id: number): void => {
  spheres.value = spheres.value.filter(other => other !== id)
}
</script>

<template>
  <ThreeCanvas theme="dark" :camera-position="[5, 3.5, 9]" :fov="46" @pointer-missed="spheres.push(count++)">
    <ThreeHemisphereLight ground-color="#223" />
    <ThreeDirectionalLight :position="[-2, 5, 4]" :intensity="2.2" />
    <ThreeLineSegments :scale="size">
      <ThreeEdgesGeometry :args="[unitBox]" />
      <ThreeLineBasicMaterial color="#8f97a5" />
    </ThreeLineSegments>
    <ThreeMesh
      v-for="id in spheres"
      :key="id"
      :position="place(id)"
      :scale="id === hovered ? 1.2 : 1"
      cursor="pointer"
      @click="remove(id)"
      @pointerenter="hovered = id"
      @pointerleave="hovered = undefined"
    >
      <ThreeSphereGeometry :args="[0.38, 32, 24]" />
      <component
        :is="materials[material]"
        :color="material === 'Normal' ? undefined : `hsl(${(id * 47) % 360}, 70%, 60%)`"
      />
    </ThreeMesh>
    <OrbitControls />

    <div class="panel">
      <p>Click a sphere to remove it, or the space between to add one.</p>
      <div class="row">
        <button v-for="(_, name) in materials" :key="name" :aria-pressed="name === material" @click="material = name">
          {{ name }}
        </button>
      </div>
      <label>Frame <input v-model.number="size" type="range" min="2" max="6" step="0.05" /></label>
      <div class="row">
        <button @click="spheres.push(count++)">Add</button>
        <button @click="spheres.pop()">Remove</button>
        {{ spheres.length }} spheres
      </div>
    </div>
  </ThreeCanvas>
</template>
