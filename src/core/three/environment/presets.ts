import { type DataTexture, MathUtils, Vector3 } from 'three'
import { type Painter, paintPanorama } from './paintPanorama'

export const PRESET_NAMES = ['studio', 'day', 'dusk', 'night', 'sky'] as const

/** A generated sky. `sky` is analytic, and follows `sunPosition`. */
export type SkyPreset = (typeof PRESET_NAMES)[number]

type Triple = [number, number, number]
/** A round light: where it is, its angular radius and the soft part of that, and its colour. */
type Lamp = [direction: Triple, radius: number, edge: number, light: Triple]

function outdoors(zenith: Triple, horizon: Triple, ground: Triple, lamps: Lamp[], extra?: Painter): Painter {
  const [top, middle, bottom] = [zenith, horizon, ground].map(color => new Vector3(...color)) as [
    Vector3,
    Vector3,
    Vector3,
  ]
  const discs = lamps.map(([direction, radius, edge, light]) => ({
    direction: new Vector3(...direction).normalize(),
    outer: Math.cos(radius),
    inner: Math.cos(radius * (1 - edge)),
    light: new Vector3(...light),
  }))
  return (direction, light) => {
    const { y } = direction
    light.lerpVectors(middle, y > 0 ? top : bottom, y > 0 ? 1 - (1 - y) ** 5 : MathUtils.smoothstep(-y, 0, 0.25))
    const overGround = MathUtils.smoothstep(y, -0.2, 0)
    for (const disc of discs)
      light.addScaledVector(
        disc.light,
        overGround * MathUtils.smoothstep(direction.dot(disc.direction), disc.outer, disc.inner) ** 2,
      )
    extra?.(direction, light)
  }
}

function stars(): Painter {
  let seed = 1
  return ({ y }, light) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    // Texels crowd towards the pole, so fewer of them are stars there.
    const chance = seed / 2 ** 32 / (0.004 * Math.sqrt(1 - y * y))
    if (y > 0.03 && chance < 1) light.addScalar(0.03 + 0.7 * chance ** 6)
  }
}

const PRESETS: Record<Exclude<SkyPreset, 'sky'>, () => DataTexture> = {
  // Pure grey, so that a product keeps its colours: a key, a fill, a rim and a top light.
  studio: () =>
    paintPanorama(
      256,
      outdoors(
        [0.55, 0.55, 0.55],
        [0.42, 0.42, 0.42],
        [0.3, 0.3, 0.3],
        [
          [[-0.6, 0.7, 0.9], 0.46, 0.4, [7.5, 7.5, 7.5]],
          [[1, 0.3, 0.35], 0.46, 0.4, [3, 3, 3]],
          [[0.1, 0.55, -1], 0.42, 0.4, [6, 6, 6]],
          [[-1, 0.25, -0.35], 0.36, 0.4, [2.5, 2.5, 2.5]],
          [[0.1, 1, 0], 0.4, 0.5, [2, 2, 2]],
        ],
      ),
    ),
  day: () =>
    paintPanorama(
      512,
      outdoors(
        [0.13, 0.32, 0.8],
        [0.72, 0.84, 0.97],
        [0.26, 0.25, 0.22],
        [
          [[0.5, 0.75, 0.6], 0.6, 1, [0.35, 0.3, 0.2]],
          [[0.5, 0.75, 0.6], 0.09, 0.6, [230, 210, 175]],
        ],
      ),
    ),
  dusk: () =>
    paintPanorama(
      512,
      outdoors(
        [0.05, 0.08, 0.26],
        [0.62, 0.3, 0.27],
        [0.06, 0.045, 0.055],
        [
          [[-0.9, 0.16, 0.7], 0.9, 1, [0.55, 0.2, 0.03]],
          [[-0.9, 0.16, 0.7], 0.08, 0.6, [150, 62, 18]],
        ],
      ),
    ),
  night: () =>
    paintPanorama(
      2048,
      outdoors(
        [0.003, 0.006, 0.022],
        [0.022, 0.036, 0.085],
        [0.006, 0.008, 0.014],
        [
          [[0.5, 0.6, 0.7], 0.4, 1, [0.02, 0.03, 0.05]],
          [[0.5, 0.6, 0.7], 0.05, 0.3, [45, 55, 80]],
        ],
        stars(),
      ),
    ),
}

/** Whether a source names one of the painted presets. */
export const isPaintedPreset = (source: unknown): source is keyof typeof PRESETS =>
  typeof source === 'string' && Object.hasOwn(PRESETS, source)

export const paintPreset = (name: keyof typeof PRESETS): DataTexture => PRESETS[name]()
