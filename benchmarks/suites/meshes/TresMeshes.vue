<script setup>
import { TresCanvas } from '@tresjs/core'
import { NoToneMapping } from 'three'

defineProps({ grid: Object, state: Object })
defineEmits(['ready'])
</script>

<template>
  <TresCanvas render-mode="on-demand" :tone-mapping="NoToneMapping" @ready="$emit('ready', $event.scene.value)">
    <TresPerspectiveCamera :position="[0, 0, 5]" :fov="50" />
    <TresGroup v-if="state.isShown">
      <TresMesh
        v-for="item in grid.items"
        :key="item.id"
        :position="[item.x + state.shift, item.y, 0]"
        :geometry="grid.geometry"
        :material="grid.material"
      />
    </TresGroup>
  </TresCanvas>
</template>
