import { createApp, h, shallowRef } from 'vue'
import { useRenderLoop, useThree, Viewer } from 'vue-diorama'
import { readFrame } from './readFrame.js'

/** Mounts a Viewer. The function that it returns gives it a model, and resolves with the first frame that shows it. */
export function mountViewer(element, props) {
  const src = shallowRef()
  let waiting
  const Watcher = {
    setup() {
      const { renderer, camera } = useThree()
      useRenderLoop(
        () => {
          if (!waiting?.model?.parent) return
          const { resolve } = waiting
          waiting = undefined
          resolve({ ...readFrame(renderer.value), camera: camera.value })
        },
        { phase: 'afterRender' },
      )
      return () => null
    },
  }
  const onLoad = ({ model }) => {
    waiting.model = model
  }
  const app = createApp(() => h(Viewer, { ...props, src: src.value, animation: false, onLoad }, () => h(Watcher)))

  return url =>
    new Promise((resolve, reject) => {
      const isFirst = !src.value
      waiting = { resolve }
      app.config.errorHandler = reject
      src.value = url
      if (isFirst) app.mount(element)
    })
}
