import { h } from 'vue'
import { PixiSprite } from 'vue-diorama/pixi'
import { timeFrames } from './timeFrames.js'

export default timeFrames(
  (places, { front }) => places.map(place => h(PixiSprite, { ...place, texture: front, anchor: 0.5 })),
  (sprite, angle) => {
    sprite.rotation = angle
  },
)
