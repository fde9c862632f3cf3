import { createApp } from 'vue'
import OursCube from './OursCube.vue'
import { showInCells } from './showInCells.js'

export default showInCells(element => createApp(OursCube).mount(element))
