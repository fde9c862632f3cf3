<script setup lang="ts">
import { SVGLoader } from 'three/addons/loaders/SVGLoader.js'
import { LuminosityShader } from 'three/addons/shaders/LuminosityShader.js'
import { SepiaShader } from 'three/addons/shaders/SepiaShader.js'
import { computed, ref } from 'vue'
import {
  OrbitControls,
  Skybox,
  ThreeCanvas,
  ThreeExtrudeGeometry,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreePrimitive,
  useComposer,
  useLoader,
  useModelLoader,
} from 'vue-diorama'
import pedestalUrl from '../../assets/pedestal.stl?url'
import starUrl from '../../assets/star.svg?url'

const { model: pedestal, error: modelError } = useModelLoader(pedestalUrl)
// SVG is no model format, so it takes one of three's loaders.
const { data: drawing, error: drawingError } = useLoader(SVGLoader, starUrl)
const outline = computed(() => drawing.value?.paths[0]?.toShapes())
const depth = ref(6)

const films = { colour: null, sepia: SepiaShader, grey: LuminosityShader }
const film = ref<keyof typeof films>('colour')
useComposer(() => [films[film.value]], { enabled: () => film.value !== 'colour' })
</script>

<template>
  <div class="docked">
    <ThreeCanvas clear-color="#27406b" tone-mapping="neutral" :camera-position="[2, 1.9, 4.4]" :fov="38">
      <Skybox :background="false" />
      <ThreePrimitive :object="pedestal" />
      <!-- In an SVG, y points down. -->
      <ThreeMesh v-if="outline" :position="[0, 1.48, depth * 0.01]" :rotation-x="Math.PI" :scale="0.02">
        <ThreeExtrudeGeometry :args="[outline, { depth, bevelSize: 4, bevelThickness: 4 }]" />
        <ThreeMeshStandardMaterial color="#ffc64a" :metalness="0.8" :roughness="0.3" />
      </ThreeMesh>
      <OrbitControls :target="[0, 1.15, 0]" />
    </ThreeCanvas>

    <div class="panel">
      <div class="row">
        <button v-for="(_, name) in films" :key="name" :aria-pressed="name === film" @click="film = name">
          {{ name }}
        </button>
      </div>
      <label>Thickness <input v-model.number="depth" type="range" min="1" max="24" /></label>
      <p>{{ (modelError ?? drawingError)?.message ?? 'The stand is an STL file, and the star is an SVG.' }}</p>
    </div>
  </div>
</template>
