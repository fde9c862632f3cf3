<script setup lang="ts">
import { color, mix, mx_noise_float as noise, normalLocal, positionLocal, uniform } from 'three/tsl'
import { MeshStandardNodeMaterial, WebGPURenderer } from 'three/webgpu'
import { ref } from 'vue'
import {
  DefaultLights,
  defineThree,
  OrbitControls,
  ThreeCanvas,
  ThreeMesh,
  ThreeSphereGeometry,
  type ThreeState,
  useRenderLoop,
} from 'vue-diorama'

const NodeMaterial = defineThree(MeshStandardNodeMaterial)
const renderer = (canvas: HTMLCanvasElement): WebGPURenderer => new WebGPURenderer({ canvas, antialias: true })

const phase = uniform(0)
const swell = noise(positionLocal.mul(1.4).add(phase))
const colorNode = mix(color('#2b3a9f'), color('#ffb13d'), swell.smoothstep(-0.25, 0.35))
const positionNode = positionLocal.add(normalLocal.mul(swell.mul(0.18)))
const { isActive, pause, resume } = useRenderLoop(({ delta }) => {
  phase.value += delta / 3
})

const backend = ref('')
const onReady = (state: ThreeState): void => {
  backend.value =
    'isWebGPUBackend' in (state.renderer as unknown as WebGPURenderer).backend ? 'WebGPU' : "three's WebGL 2 fallback"
}
</script>

<template>
  <ThreeCanvas :renderer theme="dark" @ready="onReady">
    <DefaultLights />
    <ThreeMesh>
      <ThreeSphereGeometry :args="[1.5, 128, 96]" />
      <NodeMaterial :color-node :position-node :roughness="0.35" />
    </ThreeMesh>
    <OrbitControls />
    <div class="panel">
      <p>A node material, drawn with {{ backend }}.</p>
      <button @click="isActive ? pause() : resume()">{{ isActive ? 'Pause' : 'Play' }}</button>
    </div>
  </ThreeCanvas>
</template>
