import { createApp, h } from 'vue'
import { ThreeCanvas } from 'vue-diorama'

/** Mounts a canvas of its own around a render function, and resolves to its template ref once it is ready. */
export const mountCanvas = (props, content) =>
  new Promise(resolve => {
    let three
    const box = document.getElementById('app').appendChild(document.createElement('div'))
    box.style.cssText = 'position: absolute; inset: 0'
    createApp(() =>
      h(ThreeCanvas, { ...props, ref: canvas => (three = canvas), onReady: () => resolve(three) }, content),
    ).mount(box)
  })
