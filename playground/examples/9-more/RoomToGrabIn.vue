<script setup lang="ts">
import { BackSide, type Object3D } from 'three'
import { ref, useTemplateRef } from 'vue'
import {
  DefaultLights,
  OrbitControls,
  ThreeCanvas,
  ThreeCapsuleGeometry,
  ThreeGroup,
  ThreeIcosahedronGeometry,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  type ThreePointerEvent,
  ThreeRoundedBoxGeometry,
  XRButton,
  XRController,
} from 'vue-diorama'

const colors = ['#f0654f', '#f5b83d', '#42b883', '#4c8df6', '#a678f0']
const hovered = ref<string>()
const things = useTemplateRef('things')
const hands = useTemplateRef('hands')
const held = new Map<number, Object3D>()

function grab(index: number): void {
  const hand = hands.value?.[index]
  const thing = hand?.cast()[0]?.object
  if (!hand || !thing || thing.parent !== things.value?.object) return
  hand.object.attach(thing)
  held.set(index, thing)
}

function drop(index: number): void {
  if (held.has(index)) things.value?.object.attach(held.get(index)!)
  held.delete(index)
}

const turn = ({ object }: ThreePointerEvent<MouseEvent>): void => void object.rotateY(0.5)
</script>

<template>
  <ThreeCanvas shadows tone-mapping="neutral" :camera-position="[0.6, 1.6, 0.9]">
    <DefaultLights :direction="[0.4, 1, 0.5]" />
    <ThreeMesh :position="[0, 1.5, -0.5]" receive-shadow>
      <ThreeRoundedBoxGeometry :args="[6, 3, 6, 4, 0.2]" />
      <ThreeMeshStandardMaterial color="#aeb8c8" :side="BackSide" />
    </ThreeMesh>
    <ThreeMesh :position="[0, 0.45, -0.9]" cast-shadow receive-shadow>
      <ThreeRoundedBoxGeometry :args="[1.6, 0.9, 0.6, 3, 0.03]" />
      <ThreeMeshStandardMaterial color="#d9c7a7" />
    </ThreeMesh>
    <!-- The same listeners serve the mouse and the controllers. -->
    <ThreeGroup ref="things" cursor="pointer" @click="turn">
      <ThreeMesh
        v-for="(color, i) in colors"
        :key="color"
        :position="[i * 0.28 - 0.56, 0.99, -0.9]"
        cast-shadow
        @pointerenter="hovered = color"
        @pointerleave="hovered = undefined"
      >
        <ThreeIcosahedronGeometry v-if="i % 2" :args="[0.105]" />
        <ThreeRoundedBoxGeometry v-else :args="[0.18, 0.18, 0.18, 3, 0.02]" />
        <ThreeMeshStandardMaterial
          :color
          :emissive="color"
          :emissive-intensity="hovered === color ? 0.5 : 0"
          :roughness="0.4"
        />
      </ThreeMesh>
    </ThreeGroup>
    <XRController
      v-for="index in [0, 1]"
      :key="index"
      ref="hands"
      :index
      @triggerdown="grab(index)"
      @triggerup="drop(index)"
      @disconnected="drop(index)"
    >
      <ThreeMesh :rotation-x="Math.PI / 2" :position-z="0.05">
        <ThreeCapsuleGeometry :args="[0.018, 0.08]" />
        <ThreeMeshStandardMaterial color="#2b3a67" />
      </ThreeMesh>
    </XRController>
    <OrbitControls :target="[0, 1, -0.9]" :max-distance="2.4" :max-polar-angle="1.7" />
    <XRButton />
    <div class="panel">
      <p>In a headset, point at a shape and hold the trigger to carry it. With a mouse, click to turn it.</p>
    </div>
  </ThreeCanvas>
</template>
