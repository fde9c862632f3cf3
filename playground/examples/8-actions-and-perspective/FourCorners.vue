<script setup lang="ts">
import type { FederatedPointerEvent, Graphics } from 'pixi.js'
import { reactive, ref, shallowRef } from 'vue'
import {
  PixiCanvas,
  PixiContainer,
  PixiGraphics,
  PixiQuad,
  PixiText,
  type Point2D,
  type QuadMode,
  usePixi,
} from 'vue-diorama/pixi'

const { size } = usePixi()
const mode = ref<QuadMode>('projective')
const corners = reactive([
  { x: -110, y: -130 },
  { x: 320, y: -230 },
  { x: 280, y: 240 },
  { x: -260, y: 120 },
])
const isNight = ref(false)
const held = shallowRef<Point2D>()

function drag(event: FederatedPointerEvent): void {
  if (held.value) event.getLocalPosition(event.currentTarget, held.value as never)
}

function drawSky(graphics: Graphics): void {
  graphics.rect(0, 0, 400, 300).fill(isNight.value ? '#1b2550' : '#8fd0f4')
}
function drawLand(graphics: Graphics): void {
  graphics
    .poly([0, 230, 90, 110, 170, 200, 250, 140, 400, 240, 400, 300, 0, 300])
    .fill('#52678a')
    .poly([90, 110, 114, 137, 92, 131, 68, 139])
    .fill('#fff')
  graphics.rect(0, 235, 400, 65).fill('#42b883')
  for (let x = 50; x < 400; x += 50) graphics.rect(x - 0.5, 0, 1, 300).fill('#ffffff70')
  for (let y = 50; y < 300; y += 50) graphics.rect(0, y - 0.5, 400, 1).fill('#ffffff70')
}
const drawSun = (graphics: Graphics): Graphics =>
  graphics.circle(320, 70, 36).fill(isNight.value ? '#e8ecf5' : '#ffd23f')
const drawHandle = (graphics: Graphics): Graphics =>
  graphics.circle(0, 0, 12).fill('#f0654f').stroke({ color: '#fff', width: 3 })
</script>

<template>
  <div class="docked">
    <PixiCanvas theme="dark">
      <PixiContainer
        :x="size.width / 2"
        :y="size.height / 2"
        :scale="Math.min(1, size.width / 720, size.height / 540)"
        @globalpointermove="drag"
      >
        <PixiQuad :corners :mode>
          <PixiGraphics :draw="drawSky" />
          <PixiGraphics :draw="drawSun" cursor="pointer" @pointertap="isNight = !isNight" />
          <PixiGraphics :draw="drawLand" event-mode="none" />
          <PixiText
            :text="isNight ? 'Click the moon' : 'Click the sun'"
            :position="[200, 268]"
            :anchor="0.5"
            :resolution="3"
            :style="{ fill: '#fff', fontSize: 30, fontWeight: 'bold' }"
          />
        </PixiQuad>
        <PixiGraphics
          v-for="(corner, i) in corners"
          :key="i"
          :draw="drawHandle"
          :position="corner"
          cursor="grab"
          @pointerdown="held = corner"
          @pointerup="held = undefined"
          @pointerupoutside="held = undefined"
        />
      </PixiContainer>
    </PixiCanvas>

    <div class="panel">
      <p>Drag the corners. No view of a flat picture is concave, so only bilinear can show that.</p>
      <div class="row">
        <button
          v-for="name in ['projective', 'bilinear'] as const"
          :key="name"
          :aria-pressed="mode === name"
          @click="mode = name"
        >
          {{ name }}
        </button>
      </div>
    </div>
  </div>
</template>
