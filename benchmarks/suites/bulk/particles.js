import { h, nextTick, shallowRef } from 'vue'
import { createManualTimeSource, Particles, scheduler } from 'vue-diorama'
import { median } from '../../page/median.js'
import { mountCanvas } from './mountCanvas.js'

// Both emitters move, which is the most that a frame asks of the CPU. The GPU's part is waited for outside the timing.
export default async function () {
  const clock = createManualTimeSource()
  scheduler.setTimeSource(clock)
  const active = shallowRef(0)
  const position = shallowRef([0, 0, 0])
  const counts = [100, 100_000]
  const { renderer } = await mountCanvas({}, () =>
    counts.map((rate, index) =>
      h(Particles, {
        rate,
        life: 1,
        size: 0.01,
        spread: 2,
        prewarm: true,
        position: position.value,
        paused: active.value !== index,
        visible: active.value === index,
      }),
    ),
  )
  const gl = renderer.getContext()
  let uploads = 0
  for (const name of ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D']) {
    const original = gl[name].bind(gl)
    gl[name] = (...args) => {
      uploads++
      original(...args)
    }
  }

  const times = [[], []]
  for (let frame = 0; frame < 160; frame++) {
    // In an order in which each follows a heavy frame as often as a light one: that empties the processor's caches.
    active.value = (frame >> 1) & 1
    position.value = [Math.cos(frame / 9), Math.sin(frame / 9), 0]
    await nextTick()
    const begin = performance.now()
    await clock.step(1 / 60)
    times[active.value].push(performance.now() - begin)
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
    if (Math.abs(renderer.info.render.points - counts[active.value]) > 1)
      throw new Error(`${renderer.info.render.points} particles were drawn`)
  }
  const [few, many] = times.map(
    list => (median(list.filter((_, at) => at % 2)) + median(list.filter((_, at) => !(at % 2)))) / 2,
  )
  return { ratio: many / few, many, uploads }
}
