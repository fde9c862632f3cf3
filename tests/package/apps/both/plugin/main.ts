import { createApp } from 'vue'
import { Diorama, type DioramaComponents } from 'vue-diorama'
import * as interop from 'vue-diorama/interop'
import * as pixi from 'vue-diorama/pixi'
import App from './App.vue'

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalComponents extends DioramaComponents<typeof pixi & typeof interop> {}
}

createApp(App)
  .use(Diorama, { entries: [pixi, interop] })
  .mount('#app')
