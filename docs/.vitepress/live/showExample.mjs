import { createApp } from 'vue'
import { examples } from '../../../playground/examples'
import './frame.css'

const id = new URLSearchParams(location.search).get('id')
createApp(examples.find(example => example.id === id).component).mount('#app')
