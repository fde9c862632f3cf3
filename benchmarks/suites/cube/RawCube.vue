<script setup>
import {
  BoxGeometry,
  DirectionalLight,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from 'three'
import { onMounted, useTemplateRef } from 'vue'

const canvas = useTemplateRef('canvas')

onMounted(() => {
  const { clientWidth, clientHeight } = canvas.value
  const renderer = new WebGLRenderer({ canvas: canvas.value, antialias: true })
  renderer.setSize(clientWidth, clientHeight, false)
  const camera = new PerspectiveCamera(50, clientWidth / clientHeight)
  camera.position.z = 5
  const light = new DirectionalLight('white', 3)
  light.position.set(2, 4, 3)
  const cube = new Mesh(new BoxGeometry(2, 2, 2), new MeshStandardMaterial({ color: '#42b883' }))
  cube.rotation.set(0.5, 0.5, 0)
  renderer.render(new Scene().add(light, cube), camera)
})
</script>

<template>
  <canvas ref="canvas" style="display: block; width: 100%; height: 100%" />
</template>
