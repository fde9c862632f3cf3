// Writes playground/assets/pedestal.stl: a turned stand, one unit tall, in a format that has no materials.
import { writeFileSync } from 'node:fs'
import { LatheGeometry, Mesh, Vector2 } from 'three'
import { STLExporter } from 'three/addons/exporters/STLExporter.js'

/** Radius and height, from the middle of the foot to the tip. */
const PROFILE = [
  [0, 0],
  [0.7, 0],
  [0.7, 0.16],
  [0.58, 0.2],
  [0.58, 0.3],
  [0.26, 0.4],
  [0.12, 0.58],
  [0.12, 0.68],
  [0.22, 0.76],
  [0.08, 0.86],
  [0.06, 1],
  [0, 1],
]

const geometry = new LatheGeometry(
  PROFILE.map(point => new Vector2(...point)),
  12,
)
writeFileSync(
  new URL('../playground/assets/pedestal.stl', import.meta.url),
  new STLExporter().parse(new Mesh(geometry), { binary: true }),
)
