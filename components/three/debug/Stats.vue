<!-- Shows the figures of `useStats` over the canvas. -->
<script setup lang="ts">
import { computed, type CSSProperties } from 'vue'
import { useStats } from '../../../composables/three/debug/useStats'
import { useRequiredCanvas } from '../../../composables/three/canvas/useRequiredCanvas'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'

defineEmits<{
  /** Gets this component's errors, in place of the canvas. */
  error: [error: DioramaError]
}>()

useRequiredCanvas('Stats')
const stats = useStats()
const rows = computed(() => ({
  fps: stats.fps.value || 'idle',
  'frame ms': (stats.frameTime.value * 1000).toFixed(1),
  'draw calls': stats.drawCalls.value,
  triangles: stats.triangles.value,
  geometries: stats.geometries.value,
  textures: stats.textures.value,
}))
const style: CSSProperties = {
  position: 'absolute',
  left: '8px',
  bottom: '8px',
  display: 'grid',
  gridTemplateColumns: 'auto minmax(4em, auto)',
  columnGap: '12px',
  margin: 0,
  padding: '8px 10px',
  borderRadius: '6px',
  background: 'rgba(18, 20, 25, 0.88)',
  color: '#e8eaee',
  font: '11px/1.5 ui-monospace, monospace',
  pointerEvents: 'none',
}
defineExpose(stats)
</script>

<template>
  <dl :style>
    <template v-for="(value, name) in rows" :key="name">
      <dt>{{ name }}</dt>
      <dd :style="{ margin: 0, textAlign: 'right' }">{{ value }}</dd>
    </template>
  </dl>
</template>
