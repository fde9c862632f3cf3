<script setup lang="ts">
import type { Graphics } from 'pixi.js'
import { reactive } from 'vue'
import { delay, sequence, spawn, tween, useActions } from 'vue-diorama/actions'
import { PixiCamera3D, PixiCanvas, PixiContainer3D, PixiGraphics, PixiText, usePixi } from 'vue-diorama/pixi'

const { size } = usePixi()
const { run } = useActions()
const cards = ['10♠', 'J♥', 'Q♣', 'K♦', 'A♠'].map((name, i) =>
  reactive({
    name,
    slot: i - 2,
    fill: /[♥♦]/.test(name) ? '#d2364a' : '#1d2433',
    isUp: false,
    turn: Math.PI,
    lift: 0,
    hover: 0,
  }),
)
type Card = (typeof cards)[number]

function flip(card: Card, wait: number = 0): void {
  card.isUp = !card.isUp
  run(
    card,
    sequence(
      delay(wait),
      spawn(
        tween({ turn: card.isUp ? 0 : Math.PI }, 0.7, { easing: 'cubicInOut' }),
        sequence(tween({ lift: 110 }, 0.35, { easing: 'quadOut' }), tween({ lift: 0 }, 0.35, { easing: 'quadIn' })),
      ),
    ),
  )
}
const flipAll = (): void => cards.forEach((card, i) => flip(card, i * 0.12))
const hover = (card: Card, amount: number): void =>
  void run(card, tween({ hover: amount }, 0.15, { easing: 'quadOut' }))
cards.forEach((card, i) => i !== 1 && flip(card, 0.3 + i * 0.15))

const paper = (graphics: Graphics): Graphics =>
  graphics.roundRect(-70, -100, 140, 200, 12).fill('#fbf8f1').stroke({ color: '#00000040', width: 1.5 })
function pattern(graphics: Graphics): void {
  paper(graphics).roundRect(-62, -92, 124, 184, 7).fill('#27508f')
  for (let y = -75; y <= 75; y += 25) for (let x = -44; x <= 44; x += 22) graphics.star(x, y, 4, 9, 4).fill('#7fa7e0')
}
const table = (graphics: Graphics): Graphics =>
  graphics.roundRect(-430, -250, 860, 480, 200).fill('#1c6b4a').stroke({ color: '#5a3a24', width: 22 })
</script>

<template>
  <PixiCanvas theme="dark">
    <PixiCamera3D
      :x="size.width / 2"
      :y="size.height * 0.55"
      :scale="Math.min(size.width / 1000, size.height / 600)"
      :focus="800"
    >
      <PixiContainer3D :euler-x="-0.65">
        <PixiGraphics :draw="table" />
        <PixiContainer3D
          v-for="card in cards"
          :key="card.name"
          cursor="pointer"
          :z-index="card.lift > 0 ? 1 : 0"
          :position3d="[card.slot * 128, card.slot ** 2 * 14 - 20 - card.hover * 14, -card.lift - card.hover * 16]"
          :euler-z="card.slot * 0.17"
          @pointertap="flip(card)"
          @pointerenter="hover(card, 1)"
          @pointerleave="hover(card, 0)"
        >
          <PixiContainer3D :euler-y="card.turn">
            <PixiGraphics :draw="paper" />
            <PixiText
              :text="card.name.slice(-1)"
              :anchor="0.5"
              :resolution="2"
              :style="{ fill: card.fill, fontSize: 96 }"
            />
            <PixiText
              v-for="rotation in [0, Math.PI]"
              :key="rotation"
              :text="card.name"
              :rotation
              :pivot="[60, 92]"
              :resolution="2"
              :style="{ fill: card.fill, fontSize: 26, fontWeight: 'bold' }"
            />
            <template #back><PixiGraphics :draw="pattern" /></template>
          </PixiContainer3D>
        </PixiContainer3D>
      </PixiContainer3D>
    </PixiCamera3D>

    <div class="panel">
      <p>Click a card to turn it over.</p>
      <button @click="flipAll">Turn all</button>
    </div>
  </PixiCanvas>
</template>
