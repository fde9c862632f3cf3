import {
  type Box3,
  Color,
  DoubleSide,
  Mesh,
  MeshBasicMaterial,
  MeshDepthMaterial,
  type Object3D,
  OrthographicCamera,
  PlaneGeometry,
  Scene,
  ShaderMaterial,
  Vector2,
  Vector3,
  type WebGLRenderer,
  WebGLRenderTarget,
} from 'three'
import type { DisposableScope } from '../../shared/resources/DisposableScope'

const RESOLUTION = 128
/** Texels between the taps of each blur. The second smooths the steps of the first. */
const BLURS = [1.6, 0.7]

const BLUR_SHADER = {
  vertexShader: 'varying vec2 vUv; void main() { vUv = uv; gl_Position = vec4(position.xy * 2.0, 0.0, 1.0); }',
  fragmentShader: `uniform sampler2D map; uniform vec2 stride; varying vec2 vUv;
    void main() {
      float sum = 0.0, weights = 0.0;
      for (float i = -5.0; i <= 5.0; i++) { float weight = exp(-i * i / 14.0); sum += texture2D(map, vUv + stride * i).g * weight; weights += weight; }
      gl_FragColor = vec4(sum / weights);
    }`,
}

const clearColor = /* @__PURE__ */ new Color()

/**
 * A soft shadow under a model, without a light: its depth from below, blurred. It is redrawn only when the model moves.
 */
export class GroundShadow {
  readonly plane: Mesh<PlaneGeometry, MeshBasicMaterial>
  private readonly targets: [WebGLRenderTarget, WebGLRenderTarget]
  private readonly camera: OrthographicCamera = new OrthographicCamera()
  private readonly scene: Scene = new Scene()
  private readonly blur: Mesh<PlaneGeometry, ShaderMaterial>
  private signature: number = NaN
  private sum: number = 0

  constructor(disposables: DisposableScope) {
    const target = (depthBuffer: boolean): WebGLRenderTarget =>
      disposables.own(new WebGLRenderTarget(RESOLUTION, RESOLUTION, { depthBuffer }))
    const geometry = disposables.own(new PlaneGeometry())
    this.targets = [target(true), target(false)]
    this.plane = new Mesh(
      geometry,
      disposables.own(
        new MeshBasicMaterial({
          color: 0,
          alphaMap: this.targets[0].texture,
          transparent: true,
          depthWrite: false,
          fog: false,
        }),
      ),
    )
    this.plane.name = 'GroundShadow'
    this.plane.userData.pickable = false
    this.plane.rotation.x = -Math.PI / 2
    this.plane.renderOrder = -1
    this.blur = new Mesh(
      geometry,
      disposables.own(
        new ShaderMaterial({
          ...BLUR_SHADER,
          uniforms: { map: { value: null }, stride: { value: new Vector2() } },
          depthTest: false,
        }),
      ),
    )
    this.blur.frustumCulled = false
    this.scene.overrideMaterial = disposables.own(new MeshDepthMaterial({ side: DoubleSide }))
    this.scene.matrixWorldAutoUpdate = false
    this.camera.rotation.x = Math.PI / 2
  }

  place(box: Box3): void {
    const { plane, camera } = this
    const size = box.getSize(new Vector3())
    const side = Math.max(size.x, size.z, size.y / 2) * 1.8
    box.getCenter(plane.position).y = box.min.y - side * 0.001
    // The camera looks up, so its picture is the plane's mirrored.
    plane.scale.set(side, side, 1)
    camera.position.copy(plane.position)
    Object.assign(camera, {
      left: -side / 2,
      right: side / 2,
      top: -side / 2,
      bottom: side / 2,
      near: 0,
      far: Math.max(size.y * 0.9, side * 0.1),
    }).updateProjectionMatrix()
    this.expire()
  }

  /** For when the picture is gone, as after a context restore. */
  expire(): void {
    this.signature = NaN
  }

  update(renderer: WebGLRenderer, model: Object3D): void {
    this.sum = 0
    model.updateMatrixWorld()
    model.traverseVisible(this.sign)
    if (this.sum === this.signature) return
    this.signature = this.sum

    const target = renderer.getRenderTarget()
    const alpha = renderer.getClearAlpha()
    renderer.getClearColor(clearColor)
    renderer.setClearColor(0, 0)
    // Listed, not added: the model keeps its parent.
    this.scene.children[0] = model
    renderer.setRenderTarget(this.targets[0])
    renderer.clear()
    renderer.render(this.scene, this.camera)
    this.scene.children.length = 0
    for (const texels of BLURS) {
      this.blurInto(renderer, 1, texels, 0)
      this.blurInto(renderer, 0, 0, texels)
    }
    renderer.setRenderTarget(target)
    renderer.setClearColor(clearColor, alpha)
  }

  /** Folds a node's pose into one number, which differs when anything has moved, morphed or hidden. */
  private readonly sign = (node: Object3D): void => {
    const { elements } = node.matrixWorld
    const influences = (node as Mesh).morphTargetInfluences
    for (let i = 0; i < 16; i++) this.sum = this.sum * 0.9999 + elements[i]! * (i + 1)
    if (influences) for (let i = 0; i < influences.length; i++) this.sum += influences[i]! * (i + 1)
  }

  private blurInto(renderer: WebGLRenderer, index: 0 | 1, x: number, y: number): void {
    const { map, stride } = this.blur.material.uniforms
    map!.value = this.targets[1 - index]!.texture
    stride!.value.set(x / RESOLUTION, y / RESOLUTION)
    renderer.setRenderTarget(this.targets[index])
    renderer.render(this.blur, this.camera)
  }
}
