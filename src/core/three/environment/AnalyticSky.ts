import {
  CubeCamera,
  HalfFloatType,
  Scene,
  type Texture,
  type Vector3,
  WebGLCubeRenderTarget,
  type WebGLRenderer,
} from 'three'
import { Sky } from 'three/addons/objects/Sky.js'
import { forEachResource } from '../../shared/resources/forEachResource'
import type { DisposableScope } from '../../shared/resources/DisposableScope'
import { appendToFragmentShader } from '../internals/shaderEdits'

/** three's sky is made for a low exposure. This brings it to the range of the other presets. */
const BRIGHTNESS = 0.12
/** The sun's disc would overflow a half float. */
const MAX_LIGHT = 200

/** three's analytic daylight, drawn into a cube map so that it can be both background and lighting. */
export class AnalyticSky {
  readonly texture: Texture
  private isStale: boolean = true
  private readonly sky: Sky = new Sky()
  private readonly scene: Scene = new Scene().add(this.sky)
  private readonly camera: CubeCamera

  constructor(disposables: DisposableScope) {
    const target = disposables.own(new WebGLCubeRenderTarget(512, { type: HalfFloatType, depthBuffer: false }))
    const { material } = this.sky
    appendToFragmentShader(material, `gl_FragColor.rgb = min(gl_FragColor.rgb * ${BRIGHTNESS}, ${MAX_LIGHT}.0);`)
    if (material.uniforms.cloudCoverage) material.uniforms.cloudCoverage.value = 0
    this.sky.scale.setScalar(10)
    this.camera = new CubeCamera(0.1, 100, target)
    this.texture = target.texture
    forEachResource(this.scene, resource => disposables.own(resource))
  }

  setSun(position: Vector3): void {
    this.sky.material.uniforms.sunPosition!.value.copy(position).normalize()
    this.expire()
  }

  /** For when the cube map's content is gone, as after a context loss. */
  expire(): void {
    this.isStale = true
  }

  update(renderer: WebGLRenderer): void {
    if (this.isStale) this.camera.update(renderer, this.scene)
    this.isStale = false
  }
}
