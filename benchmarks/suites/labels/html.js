import { h } from 'vue'
import { Html, ThreeGroup } from 'vue-diorama'
import { INK, timeFrames } from './timeFrames.js'

const style = `width: 14px; height: 10px; background: #42b883; color: ${INK}; font: 7px/10px sans-serif; text-align: center`

export default timeFrames(places =>
  places.map(({ text, position }) => h(ThreeGroup, { position }, () => h(Html, () => h('div', { style }, text)))),
)
