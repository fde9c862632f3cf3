import TheirSprites from './TheirSprites.vue'
import { timeSteps } from './timeSteps.js'

export default timeSteps(TheirSprites, ({ app }) => app?.renderer && { scene: app.stage, draw: () => app.render() })
