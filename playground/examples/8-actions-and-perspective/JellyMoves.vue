<script setup lang="ts">
import type { Graphics } from 'pixi.js'
import { ref, useTemplateRef } from 'vue'
import {
  type Action,
  blink,
  delay,
  fadeIn,
  fadeOut,
  moveTo,
  pivotTo,
  rotateTo,
  scaleTo,
  sequence,
  skewTo,
  spawn,
  tintTo,
  useActions,
} from 'vue-diorama/actions'
import { PixiCanvas, PixiContainer, PixiGraphics, usePixi } from 'vue-diorama/pixi'

type Move = 'wobble' | 'tip' | 'hurt' | 'melt'

const moves: Record<Move, Action<Graphics>> = {
  wobble: sequence(skewTo({ x: 0.45 }, 0.2, { easing: 'quadOut' }), skewTo({ x: 0 }, 1.2, { easing: 'elasticOut' })),
  // The position goes along with the pivot, so the jelly stays put and turns about its corner.
  tip: sequence(
    spawn(pivotTo({ x: 70 }, 0), moveTo({ x: 70 }, 0)),
    rotateTo(0.6, 0.6, { easing: 'quadOut' }),
    rotateTo(0, 0.7, { easing: 'bounceOut' }),
    spawn(pivotTo({ x: 0 }, 0), moveTo({ x: 0 }, 0)),
  ),
  hurt: spawn(blink(2, 0.9), sequence(tintTo('#ff7060', 0.1), delay(0.8), tintTo('#ffffff', 0.3))),
  melt: sequence(
    spawn(scaleTo({ x: 1.8, y: 0.1 }, 0.8, { easing: 'quadIn' }), fadeOut(0.9, { easing: 'quadIn' })),
    delay(0.3),
    spawn(scaleTo(1, 0.9, { easing: 'elasticOut' }), fadeIn(0.2)),
  ),
}

const { size } = usePixi()
const { run } = useActions()
const jelly = useTemplateRef('jelly')
const playing = ref(new Set<Move>())

async function perform(move: Move): Promise<void> {
  if (playing.value.has(move)) return
  playing.value.add(move)
  await run(jelly, moves[move])
  playing.value.delete(move)
}
void perform('wobble')

function drawJelly(graphics: Graphics): void {
  graphics
    .roundShape(
      [
        { x: -70, y: -140 },
        { x: 70, y: -140 },
        { x: 70, y: 0, radius: 6 },
        { x: -70, y: 0, radius: 6 },
      ],
      34,
    )
    .fill('#6fdca8')
  graphics.roundRect(-52, -126, 38, 12, 6).fill('#ffffff90')
  graphics.circle(-24, -78, 8).circle(24, -78, 8).fill('#1d2433')
  graphics.moveTo(-18, -52).quadraticCurveTo(0, -34, 18, -52).stroke({ color: '#1d2433', width: 6, cap: 'round' })
}
const drawPlate = (graphics: Graphics): Graphics =>
  graphics.roundRect(-80, 6, 160, 18, 6).fill('#aab1bd').roundRect(-160, 0, 320, 12, 6).fill('#e8eaee')
</script>

<template>
  <div class="docked">
    <PixiCanvas theme="dark">
      <PixiContainer :x="size.width / 2" :y="size.height * 0.7" :scale="Math.min(size.width / 400, size.height / 320)">
        <PixiGraphics :draw="drawPlate" />
        <PixiGraphics ref="jelly" :draw="drawJelly" cursor="pointer" @pointertap="perform('wobble')" />
      </PixiContainer>
    </PixiCanvas>

    <div class="panel">
      <div class="row">
        <button v-for="(_, move) in moves" :key="move" :aria-pressed="playing.has(move)" @click="perform(move)">
          {{ move }}
        </button>
      </div>
      <p>Each move has properties of its own, so they can play together.</p>
    </div>
  </div>
</template>
