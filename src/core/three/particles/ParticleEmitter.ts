import {
  AdditiveBlending,
  BufferGeometry,
  type IUniform,
  Matrix3,
  NormalBlending,
  Points,
  ShaderMaterial,
  Sphere,
  type Texture,
  UniformsLib,
  UniformsUtils,
  Vector3,
  Vector4,
  type WebGLRenderer,
} from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import { expectNumber, expectOneOf } from '../../shared/errors/validation'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { dispatchDispose } from '../internals/disposeEvent'
import { EmissionLog } from './EmissionLog'
import type { ParticleOptions } from './ParticleOptions'
import { particleFragment, particleVertex } from './particleShader'
import { toParticleUniforms } from './toParticleUniforms'

/** Well within what a float counts exactly, and past what a GPU draws in a frame. */
const MAX_PARTICLES = 4_000_000

const place = /* @__PURE__ */ new Vector3()
const viewport = /* @__PURE__ */ new Vector4()
let emitterCount = 0

/** Particles in one draw call with no buffer at all: the vertex shader works out each from its number. */
export class ParticleEmitter extends Points<BufferGeometry, ShaderMaterial> {
  rate: number = 0
  private life: number = 0
  private isLocal: boolean = false
  /**
   * Births from this time on get their place at the next draw: a `position` that is set along with a burst arrives
   * after it.
   */
  private unplacedSince: number = -Infinity
  private mapDisposables: DisposableScope = new DisposableScope()
  private readonly ownSeed: number = ++emitterCount
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly log: EmissionLog = new EmissionLog()
  private readonly uniforms: Record<string, IUniform>

  constructor() {
    super(
      new BufferGeometry(),
      new ShaderMaterial({
        vertexShader: particleVertex(),
        fragmentShader: particleFragment,
        transparent: true,
        depthWrite: false,
        fog: true,
        clipping: true,
      }),
    )
    this.uniforms = this.disposables.own(this.material).uniforms = UniformsUtils.clone(UniformsLib.fog)
    this.write({
      places: this.log.places,
      serials: this.log.serials,
      keyCount: 1,
      first: 0,
      halfHeight: 1,
      mapTransform: new Matrix3(),
    })
    this.configure({})
    // The sphere is only what three sorts by.
    this.disposables.own(this.geometry).boundingSphere = new Sphere(new Vector3(), 0)
    this.geometry.setDrawRange(0, 0)
    this.frustumCulled = false
  }

  /** How many were born within the longest life. */
  get liveCount(): number {
    return this.log.count
  }

  /** Changes nothing if an option is refused. */
  configure(options: ParticleOptions): void {
    const values = toParticleUniforms(options)
    const rate = expectNumber('rate', options.rate ?? 100, 0)
    const seed = expectNumber('seed', options.seed ?? this.ownSeed) >>> 0
    this.enforceLimit(rate * values.life.y)
    this.isLocal = expectOneOf('space', options.space ?? 'world', ['world', 'local']) === 'local'
    this.rate = rate
    this.life = values.life.y
    this.write({ ...values, seed })
    this.material.blending = values.isAdditive ? AdditiveBlending : NormalBlending
    const disposables = new DisposableScope()
    if (values.map) disposables.retain(values.map)
    this.mapDisposables.dispose()
    this.mapDisposables = disposables
  }

  advance(seconds: number, isEmitting: boolean): void {
    this.log.advance(seconds, isEmitting ? this.rate * seconds : 0, this.life)
    // Between draws too, or an emitter that was hidden would draw a line from where it was last seen.
    this.follow(this.getWorldPosition(place))
  }

  /** As if it had been running for a whole life. */
  prewarm(): void {
    this.log.advance(this.life, this.rate * this.life, this.life)
  }

  burst(count: number): void {
    this.enforceLimit(this.log.count + expectNumber('The count of a burst', count, 0))
    // A moment passes first, so that where this burst is put does not move what was born in the last frame.
    this.log.advance(1e-6, 0, this.life)
    this.log.advance(0, Math.round(count), this.life)
    this.unplacedSince = Math.min(this.unplacedSince, this.log.time)
  }

  removeParticles(): void {
    this.log.clear()
  }

  override onBeforeRender(renderer: WebGLRenderer): void {
    const { log, uniforms } = this
    const map = uniforms.map!.value as Texture | null
    this.follow(place.setFromMatrixPosition(this.matrixWorld))
    this.unplacedSince = Infinity
    const count = Math.min(log.count, MAX_PARTICLES)
    const first = log.first + log.count - count
    log.pack(first)
    this.geometry.setDrawRange(0, count)
    uniforms.first!.value = first >>> 0
    uniforms.keyCount!.value = log.length
    uniforms.halfHeight!.value = renderer.getCurrentViewport(viewport).w / 2
    if (map?.matrixAutoUpdate) map.updateMatrix()
    if (map) (uniforms.mapTransform!.value as Matrix3).copy(map.matrix)
  }

  override raycast(): void {}

  override dispose(): void {
    dispatchDispose(this)
    this.disposables.dispose()
    this.mapDisposables.dispose()
  }

  private follow(position: Vector3): void {
    this.log.moveTo(position, this.isLocal ? -Infinity : this.unplacedSince)
  }

  private enforceLimit(count: number): void {
    if (count <= MAX_PARTICLES) return
    throw new DioramaError(
      'invalid-prop',
      `Particles would have ${Math.round(count)} alive at once, past the limit of ${MAX_PARTICLES}. Lower the rate, the life or the burst.`,
    )
  }

  private write(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) (this.uniforms[name] ??= { value }).value = value
  }
}
