<script setup>
import { Group, Mesh } from 'three'
import { ThreeCanvas, ThreePrimitive } from 'vue-diorama'
import { defineBare } from '../../page/defineBare.js'

defineProps({ grid: Object, state: Object })
defineEmits(['ready'])

const group = new Group()
const BareMesh = defineBare(({ geometry, material }) => {
  const mesh = new Mesh(geometry, material)
  group.add(mesh)
  return {
    move: ({ position }) => mesh.position.fromArray(position),
    remove: () => {
      group.children.length = 0
    },
  }
})
</script>

<template>
  <ThreeCanvas tone-mapping="none" @ready="$emit('ready', $event.scene)">
    <!-- The name changes with each step, which has the canvas draw. -->
    <ThreePrimitive :object="group" :name="`at ${state.shift} ${state.isShown}`" />
    <template v-if="state.isShown">
      <BareMesh
        v-for="item in grid.items"
        :key="item.id"
        :position="[item.x + state.shift, item.y, 0]"
        :geometry="grid.geometry"
        :material="grid.material"
      />
    </template>
  </ThreeCanvas>
</template>
