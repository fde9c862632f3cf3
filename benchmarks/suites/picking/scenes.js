import {
  Bone,
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  Group,
  InstancedMesh,
  Line,
  Matrix4,
  Mesh,
  MeshBasicMaterial,
  Points,
  Skeleton,
  SkinnedMesh,
  SphereGeometry,
  TorusKnotGeometry,
} from 'three'
import { random, randomVector } from './random.js'

const material = new MeshBasicMaterial()
const box = new BoxGeometry()

function scatter(Kind, count) {
  const root = new Group()
  for (let i = 0; i < count; i++) root.add(new Kind(box, material)).children[i].position.copy(randomVector(50))
  return { root, reach: 50 }
}

const knot = count => ({ root: new Mesh(new TorusKnotGeometry(1, 0.4, count / 500, 250), material), reach: 2 })

/** Each takes a size, and returns an object and how far it reaches from the origin. */
export const scenes = {
  knot,
  shuffledKnot(count) {
    const scene = knot(count)
    const index = scene.root.geometry.index.array
    for (let i = count - 1; i > 0; i--) {
      const j = Math.floor(((random() + 1) / 2) * i)
      for (let k = 0; k < 3; k++) [index[i * 3 + k], index[j * 3 + k]] = [index[j * 3 + k], index[i * 3 + k]]
    }
    return scene
  },
  meshes: count => scatter(Mesh, count),
  lines: count => scatter(Line, count),
  instances(count) {
    const root = new InstancedMesh(box, material, count)
    const matrix = new Matrix4()
    for (let i = 0; i < count; i++) root.setMatrixAt(i, matrix.setPosition(randomVector(100)))
    return { root, reach: 100 }
  },
  points: count => ({
    root: new Points(
      new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(count * 3).map(random), 3)),
    ),
    reach: 1,
  }),
  skinned(count) {
    const segments = Math.round(Math.sqrt(count / 2))
    const geometry = new SphereGeometry(1, segments, segments)
    const { position } = geometry.attributes
    const [skinIndex, skinWeight] = [Uint16Array, Float32Array].map(
      Type => new BufferAttribute(new Type(position.count * 4), 4),
    )
    for (let i = 0; i < position.count; i++) {
      const height = (position.getY(i) + 1) * 14
      skinIndex.setXY(i, Math.floor(height), Math.floor(height) + 1)
      skinWeight.setXY(i, 1 - (height % 1), height % 1)
    }
    const root = new SkinnedMesh(
      geometry.setAttribute('skinIndex', skinIndex).setAttribute('skinWeight', skinWeight),
      material,
    )
    const bones = Array.from({ length: 30 }, () => new Bone())
    root.add(...bones).bind(new Skeleton(bones))
    bones.forEach((bone, i) => {
      bone.rotation.z = i * 0.02
    })
    return { root, reach: 1 }
  },
}
