import { Box3, NeutralToneMapping, PerspectiveCamera, Scene, Sphere, WebGLRenderer } from 'three'
import { OrbitControls } from 'three/addons/controls/OrbitControls.js'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { paintPreset } from '../../../src/core/sky/presets.ts'
import { picture } from '../../page/picture.js'
import { readFrame } from './readFrame.js'

export default async function ({ src, pose }) {
  const loading = new GLTFLoader().loadAsync(src)
  const renderer = new WebGLRenderer({ antialias: true, alpha: true })
  renderer.toneMapping = NeutralToneMapping
  renderer.setSize(innerWidth, innerHeight)
  document.getElementById('app').append(renderer.domElement)
  const scene = new Scene()
  scene.environment = paintPreset('studio')
  scene.add((await loading).scene)

  const { center, radius } = new Box3().setFromObject(scene).getBoundingSphere(new Sphere())
  const camera = new PerspectiveCamera(30, innerWidth / innerHeight, radius / 30, radius * 50)
  new OrbitControls(camera, renderer.domElement).target.copy(center)
  // The Viewer's own view, so that both fill the same pixels.
  camera.position.fromArray(pose.position)
  camera.quaternion.fromArray(pose.quaternion)
  renderer.render(scene, camera)
  const { time } = readFrame(renderer)
  await picture('model')
  return { time: time - performance.getEntriesByName('page-start')[0].startTime }
}
