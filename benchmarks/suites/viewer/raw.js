import { NeutralToneMapping, PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { readFrame } from './readFrame.js'
import { stageModel } from './stageModel.js'
import { timeFirstFrame } from './timeFirstFrame.js'

export default timeFirstFrame(async ({ src, pose }) => {
  const loading = new GLTFLoader().loadAsync(src)
  const renderer = new WebGLRenderer({ antialias: true, alpha: true })
  renderer.toneMapping = NeutralToneMapping
  renderer.setSize(innerWidth, innerHeight)
  document.getElementById('app').append(renderer.domElement)
  const { scene: model } = await loading
  const [scene, camera] = [new Scene().add(model), new PerspectiveCamera()]
  stageModel({ scene, camera, canvas: renderer.domElement, model, pose })
  renderer.render(scene, camera)
  return readFrame(renderer)
})
