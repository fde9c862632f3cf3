<script setup lang="ts">
import { computed, ref } from 'vue'
import {
  Instances,
  OrbitControls,
  ThreeBoxGeometry,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeHemisphereLight,
  ThreeMeshLambertMaterial,
  useStats,
} from 'vue-diorama'

const { drawCalls, triangles } = useStats()
const count = ref(3000)
const hovered = ref(-1)
const seeds = computed(() =>
  Array.from({ length: count.value }, (_, id) => {
    const radius = Math.sqrt(id / count.value) * 5
    const angle = id * Math.PI * (3 - Math.sqrt(5))
    const height = 0.15 + (1 + Math.cos(radius * 2.6)) * 0.7 * Math.exp(-radius / 3.5)
    const side = 6.5 / Math.sqrt(count.value)
    return {
      id,
      position: [Math.cos(angle) * radius, height / 2 - 0.6, Math.sin(angle) * radius],
      rotation: [0, -angle, 0],
      scale: [side, height, side],
      color: `hsl(${Math.round(150 + radius * 26)}, 65%, 58%)`,
    }
  }),
)
const items = computed(() => seeds.value.map(seed => (seed.id === hovered.value ? { ...seed, color: 'white' } : seed)))
</script>

<template>
  <ThreeCanvas clear-color="#141822" :camera-position="[0, 7.5, 10.5]">
    <ThreeHemisphereLight :args="['white', '#224', 1.3]" />
    <ThreeDirectionalLight :position="[4, 6, 2]" :intensity="1.8" />
    <Instances :items @pointerenter="hovered = $event.item.id" @pointerleave="hovered = -1">
      <ThreeBoxGeometry />
      <ThreeMeshLambertMaterial />
    </Instances>
    <OrbitControls />

    <div class="panel">
      <label
        >{{ count }} <input v-model.number="count" aria-label="Count" type="range" min="100" max="30000" step="100"
      /></label>
      <p>Draw calls: {{ drawCalls }}. Triangles: {{ triangles.toLocaleString('en') }}.</p>
      <p>{{ hovered < 0 ? 'Point at one.' : `This is number ${hovered}.` }}</p>
    </div>
  </ThreeCanvas>
</template>
