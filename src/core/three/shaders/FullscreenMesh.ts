import {
  BufferAttribute,
  BufferGeometry,
  Mesh,
  NoBlending,
  NormalBlending,
  type ShaderMaterial,
  Vector4,
  type WebGLRenderer,
} from 'three'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { dispatchDispose } from '../internals/disposeEvent'
import { ScreenShader } from './ScreenShader'
import type { UniformValues } from './UniformTable'

// The corners come from the vertex's number and all positions are zero, so that passes which draw the scene's depth
// find nothing here.
const vertexShader = /* glsl */ `varying vec2 vUv;
void main() {
  vUv = vec2(gl_VertexID == 1, gl_VertexID == 2) * 2.0;
  gl_Position = vec4(vUv * 2.0 - 1.0, 0.0, 1.0);
}`

const viewport = /* @__PURE__ */ new Vector4()

/** A triangle that covers the view of any camera, drawn with one fragment shader. */
export class FullscreenMesh extends Mesh<BufferGeometry, ShaderMaterial> {
  /** Seconds, for the `time` uniform. */
  time: number = 0
  private readonly disposables: DisposableScope = new DisposableScope()
  readonly shader: ScreenShader = this.disposables.own(
    new ScreenShader({ vertexShader, fragmentShader: 'void main() { gl_FragColor = vec4(0.0); discard; }' }),
  )

  constructor() {
    super()
    this.disposables.own(this.geometry).setAttribute('position', new BufferAttribute(new Float32Array(9), 3))
    this.material = this.shader.material
    this.frustumCulled = false
    this.setOverlay(false)
  }

  setShader(fragmentShader: string, uniforms: UniformValues | undefined): void {
    this.shader.update({ vertexShader, fragmentShader }, uniforms)
  }

  /** Blended over the scene, or opaque behind it. */
  setOverlay(isOverlay: boolean): void {
    this.renderOrder = isOverlay ? 1e9 : -1e9
    this.material.transparent = isOverlay
    this.material.blending = isOverlay ? NormalBlending : NoBlending
  }

  override onBeforeRender(renderer: WebGLRenderer): void {
    renderer.getCurrentViewport(viewport)
    this.shader.feed.feed(this.time, viewport.z, viewport.w)
  }

  override raycast(): void {}

  override dispose(): void {
    dispatchDispose(this)
    this.disposables.dispose()
  }
}
