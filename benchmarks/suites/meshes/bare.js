import BareMeshes from './BareMeshes.vue'
import { startVueApp } from './startVueApp.js'
import { timeSteps } from './timeSteps.js'

export default timeSteps(startVueApp(BareMeshes))
