<script setup>
import { TresCanvas, useLoader } from '@tresjs/core'
import { NeutralToneMapping } from 'three'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { shallowRef, toRaw, watch } from 'vue'
import { readFrame } from './readFrame.js'
import { stageModel } from './stageModel.js'

const { src, pose } = defineProps({ src: String, pose: Object })
const emit = defineEmits(['drawn'])
const { state: gltf } = useLoader(GLTFLoader, src)
const [context, camera, model] = [shallowRef(), shallowRef(), shallowRef()]

watch([context, camera, gltf], () => {
  if (!context.value || !camera.value || !gltf.value) return
  model.value = toRaw(gltf.value.scene)
  stageModel({
    scene: context.value.scene.value,
    camera: camera.value,
    canvas: context.value.renderer.instance.domElement,
    model: model.value,
    pose,
  })
})

function onRender({ renderer }) {
  if (model.value?.parent) emit('drawn', readFrame(renderer.instance))
}
</script>

<template>
  <TresCanvas
    render-mode="on-demand"
    alpha
    premultiplied-alpha
    :clear-alpha="0"
    :tone-mapping="NeutralToneMapping"
    @ready="context = $event"
    @render="onRender"
  >
    <TresPerspectiveCamera ref="camera" />
    <primitive v-if="model" :object="model" />
  </TresCanvas>
</template>
