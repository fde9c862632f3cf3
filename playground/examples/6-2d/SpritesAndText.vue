<script setup lang="ts">
import { BlurFilter, type Graphics, Rectangle, Texture } from 'pixi.js'
import { computed, ref } from 'vue'
import {
  definePixi,
  PixiAnimatedSprite,
  PixiBitmapText,
  PixiCanvas,
  PixiContainer,
  PixiGraphics,
  PixiText,
  PixiTilingSprite,
  usePixi,
  usePixiAsset,
} from 'vue-diorama/pixi'
import coinUrl from '../../assets/coin.png?url'
import tilesUrl from '../../assets/tiles.png?url'

const PixiBlur = definePixi(BlurFilter)
const { size } = usePixi()
const { texture: coin } = usePixiAsset(coinUrl)
const { texture: tiles } = usePixiAsset(tilesUrl, { scaleMode: 'nearest' })
const cut = ({ source }: Texture, x: number, y: number, side: number): Texture =>
  new Texture({ source, frame: new Rectangle(x, y, side, side) })
const spin = computed(
  () => coin.value && Array.from({ length: 12 }, (_, i) => cut(coin.value!, (i % 4) * 64, Math.floor(i / 4) * 64, 64)),
)

const cards = ref([
  { name: 'Sea', cell: 1, color: '#4c8df6', x: -190, coins: 0 },
  { name: 'Forest', cell: 5, color: '#42b883', x: 190, coins: 0 },
  { name: 'Meadow', cell: 4, color: '#f5b83d', x: 0, coins: 0 },
])
const grounds = computed(
  () => tiles.value && Array.from({ length: 7 }, (_, cell) => cut(tiles.value!, cell * 18 + 1, 1, 16)),
)
const blur = ref(3)

/** The last in the list is drawn on top. */
function raise(index: number): void {
  cards.value[index]!.coins++
  cards.value.push(...cards.value.splice(index, 1))
}
const drawCard = (graphics: Graphics): Graphics =>
  graphics.roundRect(-120, -160, 240, 320, 20).fill('#2a2f3a').stroke({ color: 'white', width: 4 })
const drawWindow = (graphics: Graphics): Graphics => graphics.roundRect(0, 0, 208, 190, 12).fill('white')
</script>

<template>
  <PixiCanvas theme="dark">
    <PixiContainer :position="[size.width / 2, size.height / 2 + 20]" :scale="Math.min(1, size.width / 720)">
      <PixiContainer
        v-for="(card, i) in cards"
        :key="card.name"
        :x="card.x"
        :y="Math.abs(card.x) / 8"
        :rotation="card.x / 1200"
        cursor="pointer"
        @pointertap="raise(i)"
      >
        <PixiBlur v-if="blur && i < cards.length - 1" :strength="blur" />
        <PixiGraphics :draw="drawCard" :tint="card.color" />
        <PixiTilingSprite
          :texture="grounds?.[card.cell]"
          :position="[-104, -144]"
          :width="208"
          :height="190"
          :tile-scale="3"
        >
          <PixiGraphics attach="mask" :draw="drawWindow" />
        </PixiTilingSprite>
        <PixiText
          :text="card.name"
          :anchor="0.5"
          :y="78"
          :style="{ fill: 'white', fontFamily: 'sans-serif', fontSize: 28, fontWeight: 'bold' }"
        />
        <PixiAnimatedSprite
          :textures="spin"
          :anchor="0.5"
          :position="[-22, 124]"
          :scale="0.6"
          :animation-speed="0.3"
          :playing="i === cards.length - 1"
        />
        <PixiBitmapText
          :text="`× ${card.coins}`"
          :anchor-y="0.5"
          :position="[4, 124]"
          :style="{ fontFamily: 'sans-serif', fontSize: 22 }"
        />
      </PixiContainer>
    </PixiContainer>

    <div class="panel">
      <p>Click a card. The draw order is the order of the list.</p>
      <label>Blur behind <input v-model.number="blur" type="range" min="0" max="10" /></label>
    </div>
  </PixiCanvas>
</template>
