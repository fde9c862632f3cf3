<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue'
import {
  ThreeCanvas,
  ThreeDirectionalLight,
  ThreeGroup,
  ThreeHemisphereLight,
  ThreeMesh,
  ThreeMeshStandardMaterial,
  ThreeRoundedBoxGeometry,
} from 'vue-diorama'
import {
  alphaTo,
  delay,
  fadeIn,
  followPath,
  moveTo,
  repeat,
  rotateBy,
  scaleTo,
  sequence,
  spawn,
  tintTo,
  useActions,
} from 'vue-diorama/actions'
import { PixiCanvas, PixiContainer, PixiSprite, usePixi, usePixiAsset } from 'vue-diorama/pixi'
import starUrl from '../../assets/star.svg?url'

const dance = repeat(
  sequence(
    spawn(moveTo({ y: -1 }, 0.9, { easing: 'bounceOut' }), tintTo('#42b883', 0.9)),
    spawn(
      followPath(
        [
          [0, -1],
          [1, 0],
          [0, 1],
          [-1, 0],
        ],
        2,
        { smooth: true, closed: true, easing: 'sineInOut' },
      ),
      rotateBy(2 * Math.PI, 2, { easing: 'sineInOut' }),
    ),
    spawn(
      moveTo({ y: 0 }, 0.6, { easing: 'backOut' }),
      scaleTo(1.6, 1, { easing: 'elasticOut' }),
      tintTo('#f0654f', 0.5),
    ),
    alphaTo(0.15, 0.4),
    spawn(fadeIn(0.5), scaleTo(1, 0.5, { easing: 'backIn' }), tintTo('#ffffff', 0.5)),
    delay(0.3),
  ),
)

const { size } = usePixi()
const { texture } = usePixiAsset(starUrl)
const { run } = useActions()
const sprite = useTemplateRef('sprite')
const mesh = useTemplateRef('mesh')
// The mesh waits for the sprite, as Pixi starts later than three.
const runs = [run(sprite, dance), run(() => sprite.value && mesh.value, dance)]
const speed = ref(1)
watch(speed, value =>
  runs.forEach(one => {
    one.speed = value
  }),
)
</script>

<template>
  <div style="position: relative; display: grid; grid-template-columns: 1fr 1fr; gap: 2px; height: 100%">
    <PixiCanvas theme="dark">
      <!-- Units like three's, with y up. -->
      <PixiContainer :x="size.width / 2" :y="size.height / 2" :scale="[size.height / 5.6, -size.height / 5.6]">
        <PixiContainer ref="sprite"
          ><PixiSprite :texture :anchor="0.5" :width="1.3" :height="1.3" :rotation="Math.PI"
        /></PixiContainer>
      </PixiContainer>
    </PixiCanvas>
    <ThreeCanvas theme="dark" :camera-position="[0, 0, 6]">
      <ThreeHemisphereLight />
      <ThreeDirectionalLight :position="[2, 4, 5]" :intensity="2" />
      <ThreeGroup ref="mesh">
        <ThreeMesh :rotation="[0.5, 0.6, 0]"
          ><ThreeRoundedBoxGeometry :args="[0.75, 0.75, 0.75]" /><ThreeMeshStandardMaterial :roughness="0.4"
        /></ThreeMesh>
      </ThreeGroup>
    </ThreeCanvas>

    <div class="panel">
      <p>One action, on a Pixi sprite and on a three mesh. At speed 0 both canvases sleep.</p>
      <label>Speed {{ speed.toFixed(1) }} <input v-model.number="speed" type="range" max="3" step="0.1" /></label>
    </div>
  </div>
</template>
