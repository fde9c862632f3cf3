import { Group, Mesh, PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { timeSteps } from './timeSteps.js'

export default timeSteps(({ items, geometry, material }) => {
  const renderer = new WebGLRenderer({ antialias: true })
  renderer.setSize(innerWidth, innerHeight)
  document.getElementById('app').append(renderer.domElement)
  const camera = new PerspectiveCamera(50, innerWidth / innerHeight)
  camera.position.z = 5
  const scene = new Scene()

  function show({ isShown, shift }) {
    if (!isShown) return scene.clear()
    if (!scene.children.length) scene.add(new Group())
    const [group] = scene.children
    for (const { id, x, y } of items) {
      if (!group.children[id]) group.add(new Mesh(geometry, material))
      group.children[id].position.set(x + shift, y, 0)
    }
  }
  return { scene, show, draw: () => renderer.render(scene, camera) }
})
