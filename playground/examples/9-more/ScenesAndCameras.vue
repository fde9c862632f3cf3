<script setup lang="ts">
import { ref } from 'vue'
import {
  DefaultLights,
  Model,
  OrbitControls,
  SceneHelpers,
  ThreeCanvas,
  ThreeConeGeometry,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeOrthographicCamera,
  ThreePerspectiveCamera,
  ThreeRoundedBoxGeometry,
  ThreeScene,
  View,
} from 'vue-diorama'
import robot from '../../assets/robot.glb?url'

const scene = ref('town')
const camera = ref('wide')
const theme = ref<'dark' | 'light'>('light')
const spot = (i: number): [number, number] => [(i % 5) * 1.5 - 3, Math.floor(i / 5) * 1.5 - 3]
const height = (i: number): number => 0.6 + ((i * 7) % 11) / 6
</script>

<template>
  <ThreeCanvas :scene :camera :theme shadows tone-mapping="neutral">
    <ThreePerspectiveCamera name="wide" :position="[9, 8, 12]" :fov="38" />
    <ThreePerspectiveCamera name="low" :position="[-3, 1.6, 8]" :fov="60" />
    <ThreeOrthographicCamera name="isometric" :args="[-5, 5, 5, -5]" :position="[10, 10, 10]" />

    <ThreeScene name="town">
      <ThreeMesh
        v-for="(_, i) in 25"
        :key="i"
        :position="[spot(i)[0], height(i) / 2, spot(i)[1]]"
        cast-shadow
        receive-shadow
      >
        <ThreeRoundedBoxGeometry :args="[0.9, height(i), 0.9, 2, 0.05]" />
        <ThreeMeshStandardMaterial :color="['#f0654f', '#f5b83d', '#e6e3dc', '#4c8df6'][(i * 3) % 4]" />
      </ThreeMesh>
    </ThreeScene>
    <ThreeScene name="forest">
      <ThreeMesh
        v-for="(_, i) in 25"
        :key="i"
        :position="[spot(i)[0] + Math.sin(i) * 0.4, height(i) / 2, spot(i)[1]]"
        cast-shadow
        receive-shadow
      >
        <ThreeConeGeometry :args="[0.55, height(i), 7]" />
        <ThreeMeshStandardMaterial :color="`hsl(${120 + ((i * 13) % 45)}, 45%, 40%)`" flat-shading />
      </ThreeMesh>
    </ThreeScene>
    <!-- Its animation rests while another scene shows. -->
    <ThreeScene name="robot"><Model :src="robot" :size="4" animation="Wave" cast-shadow /></ThreeScene>

    <DefaultLights />
    <SceneHelpers ground :axes="false" />
    <OrbitControls :target="[0, 1, 0]" :max-polar-angle="1.52" />
    <View :right="16" :bottom="16" :width="170" :height="170" clear-color="#2b3a67">
      <ThreeOrthographicCamera :args="[-5, 5, 5, -5]" :position-y="20" :rotation-x="-Math.PI / 2" />
    </View>

    <div class="panel">
      <div class="row">
        <button
          v-for="name in ['town', 'forest', 'robot']"
          :key="name"
          :aria-pressed="name === scene"
          @click="scene = name"
        >
          {{ name }}
        </button>
      </div>
      <div class="row">
        <button
          v-for="name in ['wide', 'low', 'isometric']"
          :key="name"
          :aria-pressed="name === camera"
          @click="camera = name"
        >
          {{ name }}
        </button>
      </div>
      <label>Dark <input v-model="theme" type="checkbox" true-value="dark" false-value="light" /></label>
    </div>
  </ThreeCanvas>
</template>
