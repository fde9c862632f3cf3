import {
  ColorManagement,
  type CubeTexture,
  Euler,
  Matrix3,
  Matrix4,
  Mesh,
  PlaneGeometry,
  type Scene,
  ShaderMaterial,
  SRGBTransfer,
  type Texture,
} from 'three'
import type { DisposableScope } from '../../shared/resources/DisposableScope'
import { convertSceneRotation } from '../internals/sceneRotation'

const vertexShader = `
  varying vec3 vDirection;
  void main() {
    float aspect = projectionMatrix[1][1] / projectionMatrix[0][0];
    vDirection = vec3(position.x * aspect, position.y, -2.14) * mat3(viewMatrix);
    gl_Position = vec4(isOrthographic ? position.xy : vec2(0.0), 1.0, 1.0);
  }`

const fragmentShader = `
  #include <common>
  uniform SAMPLER sky;
  uniform mat3 turn;
  uniform float intensity, mirror;
  varying vec3 vDirection;
  void main() {
    vec3 direction = normalize(turn * vDirection) * vec3(mirror, 1.0, 1.0);
    gl_FragColor = vec4(textureLod(sky, LOOKUP(direction), 0.0).rgb * intensity, 1.0);
    #include <tonemapping_fragment>
    #include <colorspace_fragment>
  }`

const matrix = /* @__PURE__ */ new Matrix4()
const rotation = /* @__PURE__ */ new Euler()

/** three draws a sky as a unit box, which an orthographic camera shows as one. This shows it as a 50° lens would. */
export class OrthographicBackdrop extends Mesh<PlaneGeometry, ShaderMaterial> {
  override readonly type: string = 'BackdropHelper'

  constructor(sky: Texture, disposables: DisposableScope) {
    const isCube = !!(sky as CubeTexture).isCubeTexture
    super(
      disposables.own(new PlaneGeometry(2, 2)),
      disposables.own(
        new ShaderMaterial({
          vertexShader,
          fragmentShader,
          defines: { SAMPLER: isCube ? 'samplerCube' : 'sampler2D', LOOKUP: isCube ? 'vec3' : 'equirectUv' },
          uniforms: {
            sky: { value: sky },
            turn: { value: new Matrix3() },
            intensity: { value: 1 },
            mirror: { value: isCube && !sky.isRenderTargetTexture ? -1 : 1 },
          },
          toneMapped: ColorManagement.getTransfer(sky.colorSpace) !== SRGBTransfer,
          depthTest: false,
          depthWrite: false,
          allowOverride: false,
        }),
      ),
    )
    this.frustumCulled = false
    this.renderOrder = -Number.MAX_SAFE_INTEGER
    this.layers.enableAll()
  }

  /** Takes the scene's background settings. */
  follow(scene: Scene): void {
    const { turn, intensity } = this.material.uniforms
    convertSceneRotation(rotation.copy(scene.backgroundRotation))
    turn!.value.setFromMatrix4(matrix.makeRotationFromEuler(rotation)).transpose()
    intensity!.value = scene.backgroundIntensity
  }
}
