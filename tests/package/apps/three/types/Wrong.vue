<!-- One mistake to a directive: a directive with no error below it is an error itself. -->
<script setup lang="ts">
import { Group } from 'three'
import { useTemplateRef } from 'vue'
import {
  Model,
  ThreeBoxGeometry,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreePrimitive,
  Viewer,
} from 'vue-diorama'

const group = new Group()
const mesh = useTemplateRef('mesh')
// @ts-expect-error A mesh is no camera.
mesh.value?.object.updateProjectionMatrix()
</script>

<template>
  <ThreeMesh ref="mesh" />
  <!-- @vue-expect-error -->
  <ThreeCanvas render-mode="sometimes" />
  <!-- @vue-expect-error -->
  <ThreeMesh position="left" />
  <!-- @vue-expect-error -->
  <ThreeMesh :position="[1, 'two', 3]" />
  <!-- @vue-expect-error -->
  <ThreeMesh position-x="far" />
  <!-- @vue-expect-error -->
  <ThreeMesh :material="group" />
  <!-- @vue-expect-error -->
  <ThreeDirectionalLight shadow-map-size="large" />
  <!-- @vue-expect-error -->
  <ThreeBoxGeometry :args="['wide']" />
  <!-- @vue-expect-error -->
  <ThreeMeshStandardMaterial roughness="very" />
  <!-- @vue-expect-error -->
  <ThreeMeshStandardMaterial :color="true" />
  <!-- @vue-expect-error -->
  <ThreePrimitive :object="1" />
  <!-- @vue-expect-error -->
  <ThreePrimitive :object="group" position="left" />
  <!-- @vue-expect-error -->
  <Model src="/model.glb" position="left" />
  <!-- @vue-expect-error -->
  <Viewer :src="1" />
  <!-- @vue-expect-error -->
  <Viewer src="/model.glb" loading="soon" />
  <!-- @vue-expect-error -->
  <Viewer src="/model.glb" @load="({ model }) => model.updateProjectionMatrix()" />
  <!-- Without the plugin, no component is global. -->
  <!-- @vue-expect-error -->
  <ThreeGroup />
</template>
