import {
  AmbientLight,
  Bone,
  type BufferGeometry,
  DirectionalLight,
  Group,
  HemisphereLight,
  InstancedBufferAttribute,
  InstancedMesh,
  LightProbe,
  Line,
  LineLoop,
  LineSegments,
  LOD,
  type Material,
  Matrix4,
  Mesh,
  Object3D,
  OrthographicCamera,
  PerspectiveCamera,
  PointLight,
  Points,
  RectAreaLight,
  Skeleton,
  SkinnedMesh,
  SpotLight,
  Sprite,
  type Texture,
} from 'three'
import { adoptGeometry } from './adoptGeometry'
import { adoptMaterial } from './adoptMaterial'

const NODES: Record<string, new () => Object3D> = {
  AmbientLight,
  Bone,
  DirectionalLight,
  Group,
  HemisphereLight,
  LightProbe,
  Line,
  LineLoop,
  LineSegments,
  Mesh,
  OrthographicCamera,
  PerspectiveCamera,
  PointLight,
  Points,
  RectAreaLight,
  SkinnedMesh,
  SpotLight,
  Sprite,
  Scene: Group,
}

function copyNode(source: Object3D): Object3D {
  if ('isBatchedMesh' in source) throw new Error('a BatchedMesh is not supported')
  // LOD's own `copy` would clone its levels.
  if ('isLOD' in source) return Object3D.prototype.copy.call(new LOD(), source, false)
  if (!('isInstancedMesh' in source)) return new (NODES[source.type] ?? Object3D)().copy(source, false)
  const mesh = new InstancedMesh(undefined, undefined, 0).copy(source as InstancedMesh, false)
  mesh.instanceColor &&= new InstancedBufferAttribute(mesh.instanceColor.array, mesh.instanceColor.itemSize)
  return mesh
}

function remember<K, V>(made: Map<K, V>, key: K, make: (key: K) => V): V {
  if (!made.has(key)) made.set(key, make(key))
  return made.get(key)!
}

/**
 * Rebuilds a hierarchy of another copy of three with the app's classes, whose ids and `instanceof` the renderer and
 * users rely on.
 */
export function adoptObject(root: Object3D): Object3D {
  const nodes = new Map<Object3D, Object3D>()
  const geometries = new Map<BufferGeometry, BufferGeometry>()
  const materials = new Map<Material, Material>()
  const textures = new Map<Texture, Texture | null>()
  const skeletons = new Map<Skeleton, Skeleton>()
  const toMaterial = (material: Material): Material =>
    material && remember(materials, material, each => adoptMaterial(each, textures))

  root.traverse(source => {
    const node = Object.assign(copyNode(source), { animations: [] }, source.uuid ? { uuid: source.uuid } : {})
    nodes.set(source, node)
    nodes.get(source.parent!)?.add(node)
    const { geometry, material } = source as Mesh
    if (material)
      Object.assign(node, { material: Array.isArray(material) ? material.map(toMaterial) : toMaterial(material) })
    if (geometry && !(node instanceof Sprite))
      Object.assign(node, { geometry: remember(geometries, geometry, adoptGeometry) })
  })

  for (const [source, node] of nodes) {
    if (node instanceof SkinnedMesh && node.skeleton) {
      node.skeleton = remember(skeletons, node.skeleton, ({ bones, boneInverses }) => {
        return new Skeleton(
          bones.map(bone => nodes.get(bone) as Bone),
          boneInverses.map(inverse => new Matrix4().copy(inverse)),
        )
      })
    }
    if (node instanceof LOD)
      for (const { object, distance, hysteresis } of (source as LOD).levels)
        node.addLevel(nodes.get(object)!, distance, hysteresis)
    if (node instanceof DirectionalLight || node instanceof SpotLight)
      node.target = nodes.get((source as SpotLight).target) ?? new Object3D()
  }
  return nodes.get(root)!
}
