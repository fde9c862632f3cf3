<script setup lang="ts">
import { reactive, ref, toRefs } from 'vue'
import {
  DebugPanel,
  DefaultLights,
  OrbitControls,
  SceneHelpers,
  Skybox,
  Stats,
  ThreeCanvas,
  ThreeMesh,
  ThreeMeshPhysicalMaterial,
  ThreeTorusKnotGeometry,
  useGui,
  useRenderLoop,
} from 'vue-diorama'

const material = reactive({ color: '#e8590c', roughness: 0.35, metalness: 0.1, clearcoat: 1, wireframe: false })
const { color, roughness, metalness, clearcoat, wireframe } = toRefs(material)
const sky = ref('studio')
const angle = ref(0)
useRenderLoop(({ delta }) => {
  angle.value += delta / 2
})

useGui(
  {
    Colour: color,
    Surface: {
      Roughness: { value: roughness, min: 0, max: 1 },
      Metalness: { value: metalness, min: 0, max: 1 },
      Clearcoat: { value: clearcoat, min: 0, max: 1 },
      Wireframe: wireframe,
    },
    Light: { value: sky, options: ['studio', 'day', 'dusk'] },
    'Make it gold': () => Object.assign(material, { color: '#ffc64a', metalness: 1, roughness: 0.2 }),
  },
  { title: 'Material' },
)
</script>

<template>
  <ThreeCanvas theme="dark" shadows tone-mapping="neutral" :camera-position="[3, 3.5, 8]" :fov="40">
    <Skybox :src="sky" :background="false" :intensity="0.7" />
    <DefaultLights :intensity="0.4" />
    <ThreeMesh :position-y="1.6" :rotation-y="angle" cast-shadow>
      <ThreeTorusKnotGeometry :args="[0.85, 0.3, 160, 24]" />
      <ThreeMeshPhysicalMaterial v-bind="material" />
    </ThreeMesh>
    <SceneHelpers ground />
    <OrbitControls :target="[0.8, 1.3, 0]" />
    <Stats />
    <DebugPanel />
  </ThreeCanvas>
</template>
