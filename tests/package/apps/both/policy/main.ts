import { createApp } from 'vue'
import App from './App.vue'

const feature = location.search.slice(1)
// @ts-expect-error Pixi has no types for this entry.
if (feature === 'pixi-static') await import('pixi.js/unsafe-eval')
createApp(App, { feature }).mount('#app')
