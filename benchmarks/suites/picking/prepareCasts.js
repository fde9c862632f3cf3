import { Raycaster } from 'three'
import { median } from '../../page/median.js'
import { randomVector } from './random.js'
import { scenes } from './scenes.js'

/** The scene and the rays that both contenders use, with three's own cast and a timer. */
export function prepareCasts({ scene, count, threshold }) {
  const { root, reach } = scenes[scene](count)
  root.updateMatrixWorld(true)
  const rays = Array.from({ length: 200 }, () => {
    const origin = randomVector(1).setLength(reach * 4)
    return {
      origin,
      direction: randomVector(reach * 0.6)
        .sub(origin)
        .normalize(),
    }
  })
  const raycaster = new Raycaster()
  raycaster.params.Points.threshold = raycaster.params.Line.threshold = threshold

  function castPlainly({ origin, direction }) {
    raycaster.set(origin, direction)
    return raycaster.intersectObject(root)
  }

  /** Milliseconds a cast: the median of batches that are long enough for the clock. */
  function time(cast) {
    let next = 0
    return median(
      Array.from({ length: 9 }, () => {
        const [start, first] = [performance.now(), next]
        do cast(rays[next++ % rays.length])
        while (performance.now() - start < 25)
        return (performance.now() - start) / (next - first)
      }),
    )
  }
  return { root, rays, castPlainly, time }
}
