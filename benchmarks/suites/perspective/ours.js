import { h } from 'vue'
import { PixiCamera3D, PixiContainer3D, PixiSprite } from 'vue-diorama/pixi'
import { timeFrames } from './timeFrames.js'

const side = texture => () => h(PixiSprite, { texture, anchor: 0.5 })

export default timeFrames(
  (places, { front, back }, { hasBack, isSorted }) =>
    h(PixiCamera3D, { x: 160, y: 120, depthSort: isSorted }, () =>
      places.map(({ x, y, ref }) =>
        h(
          PixiContainer3D,
          { x: x - 160, y: y - 120, ref },
          { default: side(front), back: hasBack ? side(back) : undefined },
        ),
      ),
    ),
  (card, angle) => {
    card.euler.y = angle
  },
)
