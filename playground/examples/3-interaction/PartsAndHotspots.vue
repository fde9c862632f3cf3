<script setup lang="ts">
import type { Object3D } from 'three'
import { shallowRef, useTemplateRef } from 'vue'
import { Html, Viewer } from 'vue-diorama'
import robot from '../../assets/robot.glb?url'

const viewer = useTemplateRef('viewer')
const selected = shallowRef<Object3D | null>(null)
const hotspots = { Core: [0.14, 0.72, 0.32], Beacon: [0, 2.22, 0], Pack: [0, 0.8, -0.44] }
</script>

<template>
  <Viewer
    ref="viewer"
    v-model:selected="selected"
    :src="robot"
    :animation="false"
    alt="A small toy robot"
    theme="light"
  >
    <Html v-for="(position, name) in hotspots" :key="name" :position :anchor="[0, 0.5]" occlude>
      <button class="tag" style="border: 0; cursor: pointer" @click="viewer?.focus(name)">{{ name }}</button>
    </Html>
    <div class="panel">
      <p>
        {{
          selected
            ? `Selected: ${selected.name}`
            : 'Click a part to select it. Double click it, or a label, to look closer.'
        }}
      </p>
      <button @click="viewer?.resetCamera()">Reset the view</button>
    </div>
  </Viewer>
</template>
