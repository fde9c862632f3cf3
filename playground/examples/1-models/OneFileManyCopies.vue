<script setup lang="ts">
import { ref } from 'vue'
import {
  Fog,
  Model,
  OrbitControls,
  Skybox,
  ThreeCanvas,
  ThreeCircleGeometry,
  ThreeDirectionalLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  useLoadingProgress,
} from 'vue-diorama'
import robot from '../../assets/robot.glb?url'

const colors = ['#f0654f', '#f5b83d', '#42b883', '#4c8df6', '#a678f0']
const clip = ref('Wave')
const paused = ref(false)
const { isLoading, progress } = useLoadingProgress()
</script>

<template>
  <ThreeCanvas theme="light" shadows tone-mapping="neutral" :camera-position="[0, 2.4, 8]" :fov="38">
    <Skybox :background="false" :intensity="0.6" />
    <Fog :near="10" :far="24" />
    <ThreeDirectionalLight
      :position="[3, 6, 4]"
      :intensity="1.8"
      cast-shadow
      :shadow-map-size="1024"
      :shadow-radius="4"
      :shadow-normal-bias="0.02"
    />
    <Model
      v-for="(color, i) in colors"
      :key="color"
      :src="robot"
      :color="{ Paint: color }"
      :size="1.8 - Math.abs(i - 2) * 0.2"
      center="bottom"
      cast-shadow
      :position="[(i - 2) * 1.35, 0, -Math.abs(i - 2) * 0.4]"
      :rotation-y="(2 - i) * 0.18"
      :animation="clip"
      :animation-speed="0.8 + i * 0.1"
      :animation-paused="paused"
    />
    <ThreeMesh :rotation-x="-Math.PI / 2" receive-shadow>
      <ThreeCircleGeometry :args="[40]" />
      <ThreeMeshStandardMaterial color="#cfd5de" />
    </ThreeMesh>
    <OrbitControls :target="[0, 1, 0]" :max-polar-angle="1.5" />

    <div class="panel">
      <p>
        {{
          isLoading
            ? `Loading: ${Math.round(progress * 100)}%`
            : 'One download. Each copy has its own colour, size and pace.'
        }}
      </p>
      <div class="row">
        <button v-for="name in ['Idle', 'Wave', 'Walk']" :key="name" :aria-pressed="name === clip" @click="clip = name">
          {{ name }}
        </button>
        <button :aria-pressed="paused" @click="paused = !paused">Pause</button>
      </div>
    </div>
  </ThreeCanvas>
</template>
