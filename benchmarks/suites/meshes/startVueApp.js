import { createApp, h, nextTick, shallowRef } from 'vue'

/** Mounts a component that takes `grid` and `state`, and emits `ready` with its scene. */
export const startVueApp = component => grid =>
  new Promise(resolve => {
    const state = shallowRef({ isShown: false, shift: 0 })
    function show(next) {
      state.value = next
      return nextTick()
    }
    createApp(() => h(component, { grid, state: state.value, onReady: scene => resolve({ scene, show }) })).mount(
      '#app',
    )
  })
