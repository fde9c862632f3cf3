import { createApp, h } from 'vue'
import { ThreeCanvas, ThreePrimitive, useRaycaster, useThree } from 'vue-diorama'
import { waitFrames } from '../../page/waitFrames.js'
import { prepareCasts } from './prepareCasts.js'

const sleep = seconds => new Promise(resolve => setTimeout(resolve, seconds * 1000))

function mountScene(root, threshold) {
  return new Promise(resolve =>
    createApp({
      setup() {
        const tools = { ...useThree(), ...useRaycaster({ pointThreshold: threshold, lineThreshold: threshold }) }
        // Nothing is drawn, since software rasterising would compete for the CPU.
        return () =>
          h(ThreeCanvas, { renderMode: 'manual', onReady: () => resolve(tools) }, () =>
            h(ThreePrimitive, { object: root }),
          )
      },
    }).mount('#app'),
  )
}

/** The library does not say when a tree is ready. Its build keeps the main thread busy, so idle time marks the end. */
async function untilIdle() {
  for (let calm = 0; calm < 10;) {
    const start = performance.now()
    await sleep(0.02)
    const deadline = await new Promise(resolve => requestIdleCallback(resolve))
    calm = deadline.timeRemaining() > 5 && performance.now() - start < 45 ? calm + 1 : 0
  }
}

export default async function (params) {
  const { root, rays, castPlainly, time } = prepareCasts(params)
  const { castRay, invalidate } = await mountScene(root, params.threshold)
  const cast = ({ origin, direction }) => castRay(origin, direction)
  // The code that accelerates casts loads after the mount.
  await waitFrames(15)

  rays.slice(0, 3).forEach(cast)
  console.timeStamp('ordered')
  await untilIdle()
  console.timeStamp('built')
  await sleep(0)

  const times = {
    cast: time(cast),
    castAfterChange: time(ray => {
      invalidate()
      cast(ray)
    }),
  }
  const distances = method =>
    rays
      .slice(0, 8)
      .flatMap(method)
      .map(hit => hit.distance.toPrecision(9))
      .join()
  const expected = distances(castPlainly)
  if (!expected) throw new Error('no ray hit anything')
  if (distances(cast) !== expected) throw new Error("the hits are not those of three's raycaster")
  return times
}
