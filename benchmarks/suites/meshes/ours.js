import OursMeshes from './OursMeshes.vue'
import { startVueApp } from './startVueApp.js'
import { timeSteps } from './timeSteps.js'

export default timeSteps(startVueApp(OursMeshes))
