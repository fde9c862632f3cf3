<script setup lang="ts">
import { BlurFilter, ColorMatrixFilter, type Graphics, NoiseFilter } from 'pixi.js'
import { ref } from 'vue'
import { Model, ThreeDirectionalLight, ThreeHemisphereLight } from 'vue-diorama'
import { CompositeSprite } from 'vue-diorama/interop'
import { definePixi, PixiCanvas, PixiGraphics, PixiText, PixiViewport, usePixiCamera } from 'vue-diorama/pixi'
import robot from '../../assets/robot.glb?url'

const PixiColorMatrix = definePixi(ColorMatrixFilter)
const PixiNoise = definePixi(NoiseFilter)
const PixiBlur = definePixi(BlurFilter)
const SEPIA = [0.39, 0.77, 0.19, 0, 0, 0.35, 0.69, 0.17, 0, 0, 0.27, 0.53, 0.13, 0, 0, 0, 0, 0, 1, 0]

const towns = [
  { name: 'Westhaven', x: -250, y: 90 },
  { name: 'Boltbury', x: 20, y: 60 },
  { name: 'Cog Hill', x: 230, y: -70 },
  { name: 'Rivet Bay', x: 170, y: 170 },
]
const visited = ref(towns[1]!)
const looks = ref(['Sepia', 'Grain'])
const camera = usePixiCamera({ minZoom: 0.4, maxZoom: 8 })
camera.fit({ x: -420, y: -260, width: 840, height: 540 })

const coast = (scale: number): number[] =>
  Array.from({ length: 120 }, (_, i) => (i / 60) * Math.PI).flatMap(angle => {
    const radius =
      scale * (1 + 0.13 * Math.sin(3 * angle + 1) + 0.07 * Math.sin(7 * angle) + 0.025 * Math.sin(17 * angle))
    return [Math.cos(angle) * radius * 340, Math.sin(angle) * radius * 225 + 20]
  })

function drawMap(graphics: Graphics): void {
  for (const scale of [1.24, 1.15, 1.07]) graphics.poly(coast(scale)).fill({ color: 'white', alpha: 0.16 })
  graphics.poly(coast(1)).fill('#f1e3bd').stroke({ color: '#8a6d43', width: 2 })
  for (const scale of [0.72, 0.45]) graphics.poly(coast(scale)).fill({ color: '#9db870', alpha: 0.3 })
  for (const { x, y } of towns)
    graphics
      .moveTo(20, 60)
      .quadraticCurveTo(x / 2, y / 2 + 70, x, y)
      .stroke({ color: '#b08d57', width: 3 })
}
const drawTown = (graphics: Graphics): Graphics =>
  graphics.circle(0, 0, 9).fill('#c8503c').stroke({ color: 'white', width: 3 })
</script>

<template>
  <PixiCanvas clear-color="#7fb2c4">
    <PixiViewport :camera>
      <PixiGraphics :draw="drawMap" />
      <template v-for="town in towns" :key="town.name">
        <PixiGraphics :draw="drawTown" :position="town" cursor="pointer" @pointertap="visited = town" />
        <PixiText
          :text="town.name"
          :x="town.x"
          :y="town.y + 14"
          :anchor-x="0.5"
          :resolution="3"
          :style="{ fill: '#4a3a22', fontFamily: 'serif', fontSize: 18 }"
        />
      </template>

      <CompositeSprite
        :position="visited"
        :anchor="[0.5, 0.92]"
        :width="160"
        :height="200"
        :camera-position="[0, 1.2, 4]"
        :fov="32"
      >
        <ThreeHemisphereLight :intensity="1.8" />
        <ThreeDirectionalLight :position="[2, 4, 3]" :intensity="2" />
        <Model :src="robot" :size="2" center :rotation-y="0.4" animation="Wave" />
        <PixiColorMatrix v-if="looks.includes('Sepia')" :matrix="SEPIA" />
        <PixiNoise v-if="looks.includes('Grain')" :noise="0.2" />
        <PixiBlur v-if="looks.includes('Blur')" :strength="4" />
      </CompositeSprite>
    </PixiViewport>

    <div class="panel">
      <p>A three scene as a sprite. Click a town; drag and zoom the map.</p>
      <label v-for="name in ['Sepia', 'Grain', 'Blur']" :key="name"
        >{{ name }} <input v-model="looks" type="checkbox" :value="name"
      /></label>
    </div>
  </PixiCanvas>
</template>
