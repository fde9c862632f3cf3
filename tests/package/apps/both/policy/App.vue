<!-- The feature that the address names. Each shows red if it works. -->
<script setup lang="ts">
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { ref } from 'vue'
import {
  type DioramaError,
  Html,
  Model,
  OrbitControls,
  QuickComposer,
  ThreeBoxGeometry,
  ThreeCanvas,
  ThreeMesh,
  ThreeMeshBasicMaterial,
  ThreePrimitive,
  useGui,
  useLoader,
  useTexture,
  useThree,
  VignetteEffect,
} from 'vue-diorama'
import { PixiCanvas, PixiSprite, usePixiAsset } from 'vue-diorama/pixi'

const { feature } = defineProps<{ feature: string }>()
const fileFor = (features: string[], name: string) =>
  features.includes(feature) ? import.meta.env.BASE_URL + name : null
const report = (error: DioramaError) => console.error(`${error.code}: ${error.message}`)

useThree()
const model = fileFor(['plain', 'draco', 'meshopt', 'ktx2'], `${feature}.glb`) ?? fileFor(['embedded'], 'embedded.gltf')
const { texture: map } = useTexture(fileFor(['texture'], 'red.png'))
const { texture } = usePixiAsset(fileFor(['pixi', 'pixi-static'], 'red.png'))
const { data } = useLoader(GLTFLoader, fileFor(['loader'], 'plain.glb'))
const { gui } = feature === 'gui' ? useGui({ size: ref(1) }, { closed: true }) : { gui: null }
</script>

<template>
  <PixiCanvas v-if="feature.startsWith('pixi')" @error="report">
    <PixiSprite :texture :scale="4" />
  </PixiCanvas>
  <ThreeCanvas v-else tone-mapping="none" @error="report">
    <Model v-if="model" :src="model" :size="2" @warning="report" />
    <ThreePrimitive v-if="data" :object="data.scene" :scale="2" />
    <ThreeMesh v-if="map || gui || feature === 'scene'" :scale="2">
      <ThreeBoxGeometry />
      <ThreeMeshBasicMaterial :map :color="map ? 'white' : 'red'" />
    </ThreeMesh>
    <template v-if="feature === 'scene'">
      <OrbitControls />
      <Html>Label</Html>
      <QuickComposer><VignetteEffect /></QuickComposer>
    </template>
  </ThreeCanvas>
</template>
