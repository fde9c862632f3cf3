<script setup>
import { ThreeCanvas, ThreeGroup, ThreeMesh } from 'vue-diorama'

defineProps({ grid: Object, state: Object })
defineEmits(['ready'])
</script>

<template>
  <ThreeCanvas tone-mapping="none" @ready="$emit('ready', $event.scene)">
    <ThreeGroup v-if="state.isShown">
      <ThreeMesh
        v-for="item in grid.items"
        :key="item.id"
        :position="[item.x + state.shift, item.y, 0]"
        :geometry="grid.geometry"
        :material="grid.material"
      />
    </ThreeGroup>
  </ThreeCanvas>
</template>
