<script setup lang="ts">
import { reactive } from 'vue'
import { Css3D, OrbitControls, ThreeCanvas } from 'vue-diorama'

const rooms = reactive(
  ['Hall', 'Kitchen', 'Study', 'Bedroom', 'Attic'].map((name, i) => ({ name, degrees: 17 + ((i * 3) % 7) })),
)
</script>

<template>
  <ThreeCanvas render-type="css" theme="dark" :camera-position="[0, 1.4, 8]">
    <Css3D
      v-for="(room, i) in rooms"
      :key="room.name"
      :position="[Math.sin((i - 2) * 0.5) * 4.2, 0, 2.5 - Math.cos((i - 2) * 0.5) * 4.2]"
      :rotation-y="(2 - i) * 0.5"
    >
      <label class="card" :style="{ background: `hsl(${220 - (room.degrees - 15) * 18}, 45%, 30%)` }">
        {{ room.name }}
        <output>{{ room.degrees }}°</output>
        <input v-model.number="room.degrees" type="range" min="15" max="26" />
      </label>
    </Css3D>
    <OrbitControls />
    <div class="panel"><p>Live DOM under a three camera, with no WebGL context. Drag the background to orbit.</p></div>
  </ThreeCanvas>
</template>

<style scoped>
.card {
  display: grid;
  gap: 14px;
  width: 140px;
  padding: 26px 20px;
  border-radius: 16px;
  color: #fff;
  font:
    18px system-ui,
    sans-serif;
  text-align: center;
}
.card output {
  font-size: 56px;
  font-weight: 200;
  line-height: 1.2;
}
.card input {
  width: 100%;
  margin: 0;
  accent-color: #fff;
}
</style>
