// A page that shows whatever template a test hands to `show`.
import * as library from 'vue-diorama'
import { createApp } from 'vue/dist/vue.esm-bundler.js'

let app

/** Resolves when the template calls `done`. `setup` gets the library, and returns what the template sees. */
window.show = (template, setup) =>
  new Promise(done => {
    app?.unmount()
    app = createApp({ template, setup: () => ({ done, ...setup?.(library) }) })
    app.use(library.Diorama).mount('#app')
  })
