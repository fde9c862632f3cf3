<script setup lang="ts">
import type { FederatedPointerEvent, Graphics } from 'pixi.js'
import { ref } from 'vue'
import {
  Fog,
  Model,
  OrbitControls,
  ThreeCanvas,
  ThreeCircleGeometry,
  ThreeCylinderGeometry,
  ThreeDirectionalLight,
  ThreeGroup,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshBasicMaterial,
  ThreeMeshStandardMaterial,
  ThreePlaneGeometry,
  ThreeRoundedBoxGeometry,
} from 'vue-diorama'
import { PixiTexture } from 'vue-diorama/interop'
import { PixiContainer, PixiGraphics, PixiText } from 'vue-diorama/pixi'
import robot from '../../assets/robot.glb?url'

const TRACK = 336
const colors = ['#42b883', '#f0654f', '#f5b83d', '#4c8df6', '#a678f0']
const color = ref(colors[0]!)
const clip = ref<string>()
const turn = ref(0.4)
let isSliding = false

function slide(event: FederatedPointerEvent): void {
  if (event.type !== 'pointermove') isSliding = event.type === 'pointerdown'
  if (isSliding) turn.value = Math.min(Math.max(event.getLocalPosition(event.currentTarget).x / TRACK, 0), 1)
}

const font = { fill: 'white', fontFamily: 'sans-serif', fontSize: 20 }
const drawSwatch = (graphics: Graphics): Graphics => graphics.circle(0, 0, 22).fill('white')
const drawButton = (graphics: Graphics): Graphics => graphics.roundRect(-52, -22, 104, 44, 10).fill('white')
function drawSlider(graphics: Graphics): void {
  graphics
    .roundRect(0, -4, TRACK, 8, 4)
    .fill('#39404e')
    .circle(turn.value * TRACK, 0, 14)
    .fill(color.value)
}
</script>

<template>
  <ThreeCanvas theme="light" shadows :camera-position="[0.6, 2.2, 6.5]" :fov="36">
    <Fog :near="9" :far="20" />
    <ThreeHemisphereLight :intensity="1.7" />
    <ThreeDirectionalLight :position="[3, 6, 4]" :intensity="1.8" cast-shadow />
    <ThreeMesh :rotation-x="-Math.PI / 2" receive-shadow>
      <ThreeCircleGeometry :args="[30]" />
      <ThreeMeshStandardMaterial color="#cfd5de" />
    </ThreeMesh>
    <Model
      :src="robot"
      :color="{ Paint: color }"
      :animation="clip"
      :size="2"
      center="bottom"
      :position-x="1.5"
      :rotation-y="(turn - 0.5) * 2 * Math.PI"
      cast-shadow
    />

    <ThreeMesh :position="[-1.05, 0.5, -0.12]" cast-shadow>
      <ThreeCylinderGeometry :args="[0.06, 0.16, 1]" />
      <ThreeMeshStandardMaterial color="#59616f" />
    </ThreeMesh>
    <ThreeGroup :position="[-1, 1.4, 0]" :rotation="[-0.2, 0.45, 0, 'YXZ']">
      <ThreeMesh cast-shadow>
        <ThreeRoundedBoxGeometry :args="[2.14, 1.64, 0.12, 4, 0.05]" />
        <ThreeMeshStandardMaterial color="#59616f" />
      </ThreeMesh>
      <ThreeMesh :position-z="0.065">
        <ThreePlaneGeometry :args="[2, 1.5]" />
        <ThreeMeshBasicMaterial>
          <PixiTexture :width="400" :height="300" :resolution="2" clear-color="#171a21">
            <PixiText
              text="Robot workshop"
              :position="[32, 22]"
              :style="{ ...font, fontSize: 28, fontWeight: 'bold' }"
            />
            <PixiGraphics
              v-for="(tint, i) in colors"
              :key="tint"
              :draw="drawSwatch"
              :tint
              :position="[56 + i * 72, 106]"
              :scale="tint === color ? 1.2 : 0.85"
              cursor="pointer"
              @pointertap="color = tint"
            />
            <PixiContainer
              v-for="(name, i) in ['Idle', 'Wave', 'Walk']"
              :key="name"
              :position="[84 + i * 116, 180]"
              cursor="pointer"
              @pointertap="clip = clip === name ? undefined : name"
            >
              <PixiGraphics :draw="drawButton" :tint="name === clip ? color : '#39404e'" />
              <PixiText :text="name" :anchor="0.5" :style="font" />
            </PixiContainer>
            <PixiGraphics
              :draw="drawSlider"
              :position="[32, 250]"
              :hit-area="{ x: -16, y: -24, width: TRACK + 32, height: 48 }"
              cursor="ew-resize"
              @pointerdown="slide"
              @globalpointermove="slide"
              @pointerup="slide"
              @pointerupoutside="slide"
            />
          </PixiTexture>
        </ThreeMeshBasicMaterial>
      </ThreeMesh>
    </ThreeGroup>
    <OrbitControls :target="[0, 1.1, 0]" :max-polar-angle="1.5" />
  </ThreeCanvas>
</template>
