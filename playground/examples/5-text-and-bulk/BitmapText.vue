<script setup lang="ts">
import { ref } from 'vue'
import {
  BitmapText3D,
  OrbitControls,
  type TextMeasures,
  ThreeCanvas,
  ThreeGroup,
  useBMFont,
  useThree,
  WideLine,
} from 'vue-diorama'
import fontUrl from '../../assets/font.json?url'

const { size } = useThree()
const { font } = useBMFont(fontUrl)
const text = ref(
  'Text wraps, aligns and stays sharp at any size. Type here, or zoom right in. A glyph that the font lacks is a box: ☃',
)
const align = ref<'left' | 'center' | 'right' | 'justify'>('left')
const maxWidth = ref(4.4)
const frame = ref<number[][]>([])

function onLayout({ width, height }: TextMeasures): void {
  const [x, y] = [width / 2 + 0.15, -height - 0.1]
  frame.value = [
    [-x, 0.1, 0],
    [x, 0.1, 0],
    [x, y, 0],
    [-x, y, 0],
  ]
}
</script>

<template>
  <div class="docked">
    <ThreeCanvas clear-color="#141822" :camera-position="[0.8, 0.2, 5]">
      <ThreeGroup :position-y="-0.25" :scale="Math.min(1.1, (size.width / size.height) * 0.72)">
        <BitmapText3D
          v-for="layer in 4"
          :key="layer"
          :font
          text="Vue Diorama"
          :size="0.8"
          :position="[0, 1.3, (layer - 4) * 0.12]"
          color="#42b883"
          :opacity="(layer / 4) ** 3"
        />
        <BitmapText3D
          :font
          :text
          :size="0.27"
          :max-width
          :align
          anchor-y="top"
          :position-y="0.4"
          color="#e8eaee"
          @layout="onLayout"
        >
          <WideLine :points="frame" closed dashed :dash-size="0.06" color="#5b6578" />
        </BitmapText3D>
      </ThreeGroup>
      <OrbitControls />
    </ThreeCanvas>

    <div class="panel">
      <textarea v-model="text" aria-label="Text" rows="2" style="width: 100%" />
      <div class="row">
        <button
          v-for="name in ['left', 'center', 'right', 'justify'] as const"
          :key="name"
          :aria-pressed="name === align"
          @click="align = name"
        >
          {{ name }}
        </button>
      </div>
      <label>Width <input v-model.number="maxWidth" type="range" min="1" max="5.4" step="0.05" /></label>
    </div>
  </div>
</template>
