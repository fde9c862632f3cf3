<script setup lang="ts">
import { computed, reactive, ref, shallowRef, useTemplateRef } from 'vue'
import { type DioramaError, filesFromDrop, type ModelSource, Viewer } from 'vue-diorama'
import poster from '../../assets/poster.svg'
import robot from '../../assets/robot.glb?url'

const viewer = useTemplateRef('viewer')
const src = shallowRef<ModelSource>(robot)
const look = reactive({ environment: 'studio', background: false, exposure: 1, shadow: 0.55, autoRotate: false })
const animation = ref<number | boolean>(true)
const variant = ref<string | null>(null)
const warnings = ref<string[]>([])
const isDragging = ref(false)
const clips = computed(() => viewer.value?.animations ?? [])

function open(files: ModelSource): void {
  src.value = files
  animation.value = true
  variant.value = null
  warnings.value = []
}

async function onDrop(event: DragEvent): Promise<void> {
  isDragging.value = false
  const files = await filesFromDrop(event.dataTransfer!)
  if (files.size) open(files)
}

function onPick(event: Event): void {
  const files = [...(event.target as HTMLInputElement).files!]
  if (files.length) open(files)
}

async function save(): Promise<void> {
  const href = URL.createObjectURL(await viewer.value!.snapshot())
  Object.assign(document.createElement('a'), { href, download: 'snapshot.png' }).click()
  URL.revokeObjectURL(href)
}
</script>

<template>
  <div
    class="stage docked aside"
    :class="{ dragging: isDragging }"
    @dragover.prevent="isDragging = true"
    @dragleave="isDragging = false"
    @drop.prevent="onDrop"
  >
    <Viewer
      ref="viewer"
      :src
      :poster
      :animation
      :variant
      v-bind="look"
      :background-blur="0.1"
      :alt="src === robot ? 'A small toy robot' : 'Your model'"
      loading="lazy"
      @warning="(warning: DioramaError) => warnings.push(warning.message)"
      @error="
        () => {
          /* The Viewer shows it. */
        }
      "
    />
    <div class="panel">
      <p>Drop a model or its folder here: glTF, FBX, Collada, OBJ, STL, PLY. It stays on your computer.</p>
      <label>Open <input type="file" multiple style="width: 180px" @change="onPick" /></label>
      <label v-if="clips.length"
        >Animation
        <select v-model="animation">
          <option :value="false">None</option>
          <option v-for="(clip, i) in clips" :key="i" :value="i || true">{{ clip.name || i }}</option>
        </select>
      </label>
      <label v-if="viewer?.variants.length"
        >Variant
        <select v-model="variant">
          <option :value="null">Default</option>
          <option v-for="name in viewer.variants" :key="name">{{ name }}</option>
        </select>
      </label>
      <label
        >Light
        <select v-model="look.environment">
          <option v-for="name in ['studio', 'day', 'dusk', 'night', 'sky']" :key="name">{{ name }}</option>
        </select></label
      >
      <label>Exposure <input v-model.number="look.exposure" type="range" min="0.2" max="3" step="0.05" /></label>
      <label>Shadow <input v-model.number="look.shadow" type="range" min="0" max="1" step="0.05" /></label>
      <label>Show the sky <input v-model="look.background" type="checkbox" /></label>
      <label>Turn <input v-model="look.autoRotate" type="checkbox" /></label>
      <div class="row">
        <button @click="viewer?.fit()">Fit</button>
        <button v-if="viewer?.nodes.Head" @click="viewer.focus('Head')">Head</button>
        <button @click="viewer?.resetCamera()">Reset</button>
        <button @click="save">Save</button>
      </div>
      <p v-for="warning in warnings.slice(0, 3)" :key="warning">{{ warning }}</p>
    </div>
  </div>
</template>

<style scoped>
.stage {
  background: radial-gradient(circle at 50% 40%, #f4f6f9, #b9c1cd);
}
.dragging {
  outline: 3px dashed #2f8f64;
  outline-offset: -10px;
}
</style>
