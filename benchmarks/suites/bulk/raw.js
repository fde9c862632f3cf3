import { InstancedMesh, Matrix4, PerspectiveCamera, Scene, WebGLRenderer } from 'three'
import { timeInstances } from './timeInstances.js'

export default timeInstances(({ items, geometry, material }) => {
  const renderer = new WebGLRenderer({ antialias: true })
  renderer.setSize(innerWidth, innerHeight)
  document.getElementById('app').append(renderer.domElement)
  const camera = new PerspectiveCamera(50, innerWidth / innerHeight)
  camera.position.z = 5
  const [scene, matrix] = [new Scene(), new Matrix4()]

  function place(shift) {
    const mesh = scene.children[0] ?? scene.add(new InstancedMesh(geometry, material, items.length)).children[0]
    for (const { id, x, y } of items) mesh.setMatrixAt(id, matrix.makeTranslation(x + shift, y, 0))
    mesh.instanceMatrix.needsUpdate = true
    mesh.computeBoundingSphere()
  }
  function show(shift) {
    const begin = performance.now()
    if (shift === undefined) scene.clear()
    else place(shift)
    return performance.now() - begin
  }
  return { show, draw: () => renderer.render(scene, camera) }
})
