import { createApp } from 'vue'
import App from './App.vue'
import './examples.css'

createApp(App).mount('#app')
