import OursSprites from './OursSprites.vue'
import { timeSteps } from './timeSteps.js'

export default timeSteps(OursSprites, canvas => canvas.renderer && { scene: canvas.scene, draw: canvas.render })
