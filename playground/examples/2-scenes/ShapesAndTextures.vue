<script setup lang="ts">
import { RepeatWrapping } from 'three'
import { ref } from 'vue'
import {
  OrbitControls,
  ThreeCanvas,
  ThreeCapsuleGeometry,
  ThreeConeGeometry,
  ThreeCylinderGeometry,
  ThreeHemisphereLight,
  ThreeIcosahedronGeometry,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeRoundedBoxGeometry,
  ThreeSphereGeometry,
  ThreeSpotLight,
  ThreeTorusKnotGeometry,
  useTexture,
} from 'vue-diorama'

const tiles =
  '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0h256v256H0z" fill="#d8d2c4"/><path d="M0 0h128v256h128V128H0z" fill="#b9b09d"/></svg>'
const { texture } = useTexture(`data:image/svg+xml,${encodeURIComponent(tiles)}`)

const shapes = [
  { is: ThreeRoundedBoxGeometry, args: [1, 1, 1, 4, 0.12], y: 0.5, color: '#f0654f' },
  { is: ThreeSphereGeometry, args: [0.6, 48, 32], y: 0.6, color: '#f5b83d' },
  { is: ThreeConeGeometry, args: [0.6, 1.3, 48], y: 0.65, color: '#42b883' },
  { is: ThreeIcosahedronGeometry, args: [0.68], y: 0.58, color: '#4c8df6' },
  { is: ThreeCapsuleGeometry, args: [0.4, 0.6, 12, 32], y: 0.7, color: '#a678f0' },
]
const around = (i: number, y: number): number[] => [Math.sin(i * 1.257 + 0.3) * 2.3, y, Math.cos(i * 1.257 + 0.3) * 2.3]
const twists = ref(3)
const shadows = ref(true)
const orthographic = ref(false)
</script>

<template>
  <ThreeCanvas
    theme="dark"
    :shadows
    tone-mapping="neutral"
    :camera-position="[5, 5.5, 8]"
    :fov="38"
    :camera-type="orthographic ? 'orthographic' : 'perspective'"
  >
    <ThreeHemisphereLight :intensity="0.9" />
    <ThreeSpotLight
      :position="[-4, 8, 5]"
      :intensity="240"
      :angle="0.55"
      :penumbra="0.8"
      cast-shadow
      :shadow-map-size="1024"
      :shadow-radius="3"
      :shadow-normal-bias="0.03"
    />
    <ThreeMesh v-for="(shape, i) in shapes" :key="i" :position="around(i, shape.y)" cast-shadow receive-shadow>
      <component :is="shape.is" :args="shape.args as never" />
      <ThreeMeshStandardMaterial :color="shape.color" :roughness="0.4" />
    </ThreeMesh>
    <ThreeMesh :position-y="1.2" cast-shadow receive-shadow>
      <ThreeTorusKnotGeometry :args="[0.62, 0.16, 220, 20, 2, twists]" />
      <ThreeMeshStandardMaterial color="#eee" :roughness="0.25" />
    </ThreeMesh>
    <ThreeMesh :position-y="-0.1" receive-shadow>
      <ThreeCylinderGeometry :args="[3.6, 3.6, 0.2, 96]" />
      <ThreeMeshStandardMaterial
        :map="texture"
        :map-repeat="5"
        :map-wrap-s="RepeatWrapping"
        :map-wrap-t="RepeatWrapping"
        :map-anisotropy="8"
      />
    </ThreeMesh>
    <OrbitControls :target="[0, 0.4, 0]" />

    <div class="panel">
      <label>Twists <input v-model.number="twists" type="range" min="1" max="9" step="2" /></label>
      <label>Shadows <input v-model="shadows" type="checkbox" /></label>
      <label>Orthographic <input v-model="orthographic" type="checkbox" /></label>
    </div>
  </ThreeCanvas>
</template>
