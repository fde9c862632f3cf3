<script setup lang="ts">
import { ref } from 'vue'
import { FullscreenShader, ThreeCanvas } from 'vue-diorama'

const source = ref(`#include <snoise>
uniform float time, zoom;
uniform vec2 resolution;

void main() {
  vec2 p = gl_FragCoord.xy / resolution.y * zoom;
  float h = snoise(p + 0.35 * snoise(p * 1.7 - time * 0.1));
  float line = abs(fract(h * 5.0) - 0.5) / fwidth(h * 5.0);
  vec3 low = vec3(0.1, 0.16, 0.3);
  vec3 high = vec3(0.26, 0.72, 0.51);
  vec3 land = mix(low, high, h * 0.5 + 0.5);
  land += 0.25 * max(1.0 - line, 0.0);
  gl_FragColor = vec4(land, 1.0);
}`)
const zoom = ref(1.5)
const paused = ref(false)
const problem = ref('')
</script>

<template>
  <ThreeCanvas inject-shaders @error="problem = $event.message">
    <FullscreenShader :fragment-shader="source" :uniforms="{ zoom }" :paused />

    <div class="panel" style="max-width: calc(100% - 32px); width: 440px">
      <textarea
        v-model="source"
        aria-label="Fragment shader"
        rows="14"
        wrap="off"
        spellcheck="false"
        style="font-size: 11px"
        @input="problem = ''"
      />
      <label>Zoom <input v-model.number="zoom" type="range" min="0.5" max="6" step="0.1" /></label>
      <label>Paused <input v-model="paused" type="checkbox" /></label>
      <p role="status" :style="{ color: problem && '#ff9b9b' }">
        {{ problem || 'Edit it. While it does not compile, the last good version stays.' }}
      </p>
    </div>
  </ThreeCanvas>
</template>
