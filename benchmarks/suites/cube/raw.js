import { createApp } from 'vue'
import RawCube from './RawCube.vue'
import { showInCells } from './showInCells.js'

export default showInCells(element => createApp(RawCube).mount(element))
