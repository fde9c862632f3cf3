<script setup lang="ts">
import { Group, type Mesh, Vector3 } from 'three'
import { useTemplateRef } from 'vue'
import {
  Model,
  ThreeBoxGeometry,
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreePrimitive,
  useRenderLoop,
  Viewer,
} from 'vue-diorama'

const group = new Group()
const mesh = useTemplateRef('mesh')
const viewer = useTemplateRef('viewer')

useRenderLoop(({ delta }) => {
  const object: Mesh | undefined = mesh.value?.object
  object?.rotateY(delta)
  viewer.value?.fit()
})
</script>

<template>
  <ThreeCanvas render-mode="auto" :camera-position="[0, 1, 5]" shadows @ready="({ scene }) => scene.add(group)">
    <ThreeDirectionalLight :position="[2, 4, 3]" cast-shadow :shadow-map-size="[1024, 1024]" />
    <ThreeMesh ref="mesh" :position-x="1" :rotation="[0, 1, 0]" :scale="2">
      <ThreeBoxGeometry :args="[1, 2, 3]" />
      <ThreeMeshStandardMaterial color="#42b883" :roughness="0.5" />
    </ThreeMesh>
    <ThreeMesh :position="new Vector3()" />
    <ThreePrimitive :object="group" :position="[1, 0, 0]" />
    <Model src="/model.glb" :position="[0, 1, 0]" />
  </ThreeCanvas>
  <Viewer
    ref="viewer"
    src="/model.glb"
    alt="A model"
    auto-rotate
    @load="({ model, animations }) => model.rotateY(animations.length)"
  />
</template>
