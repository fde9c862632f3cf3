import { Texture } from 'pixi.js'
import { h, shallowReactive } from 'vue'
import { ThreeGroup } from 'vue-diorama'
import { PixiAnchor, PixiLayer } from 'vue-diorama/interop'
import { PixiBitmapText, PixiSprite } from 'vue-diorama/pixi'
import { INK, timeFrames } from './timeFrames.js'

const groups = shallowReactive([])
const style = { fill: INK, fontFamily: 'sans-serif', fontSize: 7 }
const label = text => [
  h(PixiSprite, { texture: Texture.WHITE, tint: '#42b883', anchor: 0.5, width: 14, height: 10 }),
  h(PixiBitmapText, { text, style, anchor: 0.5 }),
]

export default timeFrames(places => [
  ...places.map(({ position }, i) =>
    h(ThreeGroup, {
      position,
      ref: group => {
        groups[i] = group
      },
    }),
  ),
  h(PixiLayer, () => places.map(({ text }, i) => h(PixiAnchor, { target: groups[i] }, () => label(text)))),
])
