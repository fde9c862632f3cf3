import {
  Box3,
  type Camera,
  Color,
  DataTexture,
  EquirectangularReflectionMapping,
  type Object3D,
  OrthographicCamera,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
} from 'three'

const SIZE = 32
const renderer = new WebGLRenderer()
renderer.setSize(SIZE, SIZE)
const white = new DataTexture(new Uint8Array(64 * 32 * 4).fill(255), 64, 32)
Object.assign(white, { mapping: EquirectangularReflectionMapping, needsUpdate: true })

function nameColor([red, green, blue, alpha]: Uint8Array) {
  if (alpha === 0) return 'nothing'
  const brightest = Math.max(red, green, blue)
  if (brightest < 60) return 'black'
  const channels = ['red', 'green', 'blue'].filter((_, index) => [red, green, blue][index] > brightest * 0.6)
  return channels.length === 3 ? 'grey' : channels.join('+')
}

/** Draws a scene. `at` names the colour at a position given as fractions from the top left. */
export function drawScene(scene: Scene, camera: Camera) {
  renderer.setClearColor(new Color(0), 0)
  renderer.render(scene, camera)
  const gl = renderer.getContext()
  const pixels = new Uint8Array(SIZE * SIZE * 4)
  gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, pixels)
  const colors = Array.from({ length: SIZE * SIZE }, (_, index) => nameColor(pixels.subarray(index * 4, index * 4 + 4)))
  return { colors, at: (x = 0.5, y = 0.5) => colors[Math.floor((1 - y) * SIZE) * SIZE + Math.floor(x * SIZE)] }
}

/** Draws a model from the front, framed, lit by a white environment alone. */
export function draw(model: Object3D, from = new Vector3(0, 0, 1)) {
  const scene = new Scene().add(model)
  scene.environment = white
  const { center, radius } = new Box3().setFromObject(model).getBoundingSphere(new Sphere())
  const camera = new OrthographicCamera(-radius, radius, radius, -radius, radius, radius * 5)
  camera.position
    .copy(from)
    .setLength(radius * 3)
    .add(center)
  camera.lookAt(center)
  return drawScene(scene, camera)
}
