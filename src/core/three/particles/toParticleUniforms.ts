import { Color, type Texture, Vector2, Vector3 } from 'three'
import { invalidValueError, expectNumber, expectOneOf, expectPositive } from '../../shared/errors/validation'
import { setColor } from '../objects/setColor'
import { readVector } from '../objects/readVector'
import type { ParticleOptions } from './ParticleOptions'
import { MAX_STOPS, SHAPES } from './particleShader'

/** The uniforms that options set. */
export interface ParticleUniforms extends Record<string, unknown> {
  life: Vector2
  map: Texture | null
  isAdditive: boolean
}

function toStops(name: string, value: unknown): unknown[] {
  const stops = [value].flat()
  if (!stops.length || stops.length > MAX_STOPS)
    throw invalidValueError(name, value, `one value, or an array of up to ${MAX_STOPS} over a particle's life`)
  return stops
}

function padded(numbers: number[], size: number): Float32Array {
  const array = new Float32Array(MAX_STOPS * size)
  array.set(numbers)
  return array
}

/** Checks an emitter's options, and gives them the form that its shader takes. */
export function toParticleUniforms(options: ParticleOptions): ParticleUniforms {
  const { map = null } = options
  const life = [options.life ?? 2].flat().map(seconds => expectPositive('life', seconds))
  if (life.length !== 1 && !(life.length === 2 && life[0]! <= life[1]!))
    throw invalidValueError('life', options.life, 'seconds, or [shortest, longest]')
  if (map && !map.isTexture) throw invalidValueError('map', map, 'a Texture; useTexture loads one from a URL')
  const sizes = toStops('size', options.size ?? 0.1).map(size => expectNumber('size', size, 0))
  const colors = toStops('color', options.color ?? 'white').map(color => setColor(new Color(), color, 'color'))
  const opacities = toStops('opacity', options.opacity ?? [1, 1, 0]).map(opacity =>
    expectNumber('opacity', opacity, 0, 1),
  )
  return {
    life: new Vector2(life[0], life.at(-1)),
    shape: SHAPES.indexOf(expectOneOf('shape', options.shape ?? 'point', SHAPES)),
    extent: readVector(new Vector3(), options.extent ?? 0.5, 'extent'),
    velocity: readVector(new Vector3(), options.velocity ?? [0, 1, 0], 'velocity'),
    gravity: readVector(new Vector3(), options.gravity ?? 0, 'gravity'),
    spread: expectNumber('spread', options.spread ?? 0.3, 0),
    radial: expectNumber('radial', options.radial ?? 0),
    drag: expectNumber('drag', options.drag ?? 0, 0),
    sizes: padded(sizes, 1),
    colors: padded(
      colors.flatMap(color => color.toArray()),
      3,
    ),
    opacities: padded(opacities, 1),
    stopCounts: new Vector3(sizes.length, colors.length, opacities.length),
    map,
    hasMap: !!map,
    isAdditive: !!options.additive,
  }
}
