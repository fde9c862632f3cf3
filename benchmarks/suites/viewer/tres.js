import { createApp } from 'vue'
import { timeFirstFrame } from './timeFirstFrame.js'
import TresViewer from './TresViewer.vue'

export default timeFirstFrame(
  ({ src, pose }) => new Promise(onDrawn => createApp(TresViewer, { src, pose, onDrawn }).mount('#app')),
)
