import { createApp } from 'vue'
import TresCube from './TresCube.vue'
import { showInCells } from './showInCells.js'

export default showInCells(element => createApp(TresCube).mount(element))
