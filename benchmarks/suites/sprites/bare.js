import BareSprites from './BareSprites.vue'
import { timeSteps } from './timeSteps.js'

export default timeSteps(BareSprites, canvas => canvas.renderer && { scene: canvas.scene, draw: canvas.render })
