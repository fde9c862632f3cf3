import { MeshBasicMaterial, PlaneGeometry } from 'three'

/** What every contender draws: a grid of small squares that share one geometry and one material. */
export function layout(count) {
  const columns = Math.ceil(Math.sqrt(count))
  const step = 3.5 / columns
  return {
    geometry: new PlaneGeometry(step * 0.7, step * 0.7),
    material: new MeshBasicMaterial({ color: '#42b883' }),
    items: Array.from({ length: count }, (_, id) => ({
      id,
      x: (id % columns) * step - 2,
      y: Math.floor(id / columns) * step - 2,
    })),
  }
}
