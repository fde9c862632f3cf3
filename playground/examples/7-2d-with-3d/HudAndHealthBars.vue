<script setup lang="ts">
import type { Graphics } from 'pixi.js'
import type { Object3D } from 'three'
import { computed, reactive, shallowReactive } from 'vue'
import {
  Fog,
  Model,
  OrbitControls,
  ThreeCanvas,
  ThreeCircleGeometry,
  ThreeDirectionalLight,
  ThreeGroup,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  useThree,
} from 'vue-diorama'
import { PixiAnchor, PixiLayer } from 'vue-diorama/interop'
import { PixiContainer, PixiGraphics, PixiText } from 'vue-diorama/pixi'
import model from '../../assets/robot.glb?url'

const { size } = useThree()
const robots = reactive([
  { name: 'Coral', color: '#f0654f', position: [-2.2, 0, -0.6], health: 0.3 },
  { name: 'Mint', color: '#42b883', position: [0, 0, 0.8], health: 1 },
  { name: 'Sky', color: '#4c8df6', position: [2.2, 0, -1.2], health: 0.6 },
])
const groups = shallowReactive<Record<string, { object: Object3D } | null>>({})
const team = computed(() => robots.reduce((sum, { health }) => sum + health, 0) / robots.length)

const label = { fill: 'white', fontFamily: 'sans-serif', fontSize: 14, fontWeight: 'bold' } as const
const bar =
  (width: number, share: number) =>
  (graphics: Graphics): void => {
    graphics.roundRect(-width / 2 - 2, -2, width + 4, 12, 6).fill('#0b0d11')
    if (share) graphics.roundRect(-width / 2, 0, width * share, 8, 4).fill(`hsl(${share * 130}, 70%, 55%)`)
  }
const plate =
  (width: number, height: number, color: string) =>
  (graphics: Graphics): Graphics =>
    graphics.roundRect(-width / 2, -height / 2, width, height, 12).fill(color)
</script>

<template>
  <ThreeCanvas theme="dark" shadows :camera-position="[0, 3, 8]" :fov="38">
    <Fog :near="9" :far="20" />
    <ThreeHemisphereLight :intensity="1.6" />
    <ThreeDirectionalLight :position="[3, 6, 4]" :intensity="2" cast-shadow />
    <ThreeMesh :rotation-x="-Math.PI / 2" receive-shadow>
      <ThreeCircleGeometry :args="[30]" />
      <ThreeMeshStandardMaterial color="#39404e" />
    </ThreeMesh>
    <ThreeGroup
      v-for="robot in robots"
      :key="robot.name"
      :ref="group => (groups[robot.name] = group as never)"
      :position="robot.position"
      :rotation-x="robot.health ? 0 : -1.4"
      cursor="crosshair"
      @click="robot.health = Math.max(0, robot.health - 0.25)"
    >
      <Model :src="model" :color="{ Paint: robot.color }" :size="1.7" center="bottom" cast-shadow />
    </ThreeGroup>
    <OrbitControls :target="[0, 0.9, 0]" :max-polar-angle="1.5" />

    <PixiLayer>
      <PixiAnchor
        v-for="robot in robots"
        :key="robot.name"
        :target="groups[robot.name]"
        :offset="[0, robot.health ? 1.95 : 1, 0]"
      >
        <PixiText :text="robot.name" :anchor="[0.5, 1]" :y="-5" :style="label" />
        <PixiGraphics :draw="bar(72, robot.health)" />
      </PixiAnchor>

      <!-- With an event mode the plate keeps the pointer from the scene and the controls. -->
      <PixiContainer :position="[size.width / 2, size.height - 56]" event-mode="static">
        <PixiGraphics :draw="plate(400, 68, '#171a21e6')" />
        <PixiText :text="`Team ${Math.round(team * 100)}%  ·  click a robot`" :position="[-182, -21]" :style="label" />
        <PixiGraphics :position="[-62, 8]" :draw="bar(236, team)" />
        <PixiContainer :x="134" cursor="pointer" @pointertap="robots.forEach(robot => (robot.health = 1))">
          <PixiGraphics :draw="plate(104, 42, '#2f8f66')" />
          <PixiText text="Repair" :anchor="0.5" :style="label" />
        </PixiContainer>
      </PixiContainer>
    </PixiLayer>
  </ThreeCanvas>
</template>
