import {
  AnimationClip,
  Bone,
  BoxGeometry,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshBasicMaterial,
  NumberKeyframeTrack,
  PlaneGeometry,
  Skeleton,
  SkinnedMesh,
  Uint16BufferAttribute,
  VectorKeyframeTrack,
} from 'three'
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js'
import { vi } from 'vitest'

export const toGlb = (root, animations = []) => new GLTFExporter().parseAsync(root, { binary: true, animations })

export function box(name, color, x = 0, Material = MeshBasicMaterial) {
  const mesh = new Mesh(new BoxGeometry(), new Material({ color, name: `${name}Paint` }))
  mesh.name = name
  mesh.position.x = x
  return mesh
}

const slide = (name, property, to) =>
  new AnimationClip(name, 1, [new VectorKeyframeTrack(property, [0, 1], [-1, 0, 0, ...to])])

/**
 * An unlit red box at x = -1 and a blue one at x = 1. In a second, "Rise" lifts the red one by 1 and "Sink" lowers it.
 */
export const twoBoxes = () =>
  toGlb(new Group().add(box('Left', 'red', -1), box('Right', 'blue', 1)), [
    slide('Rise', 'Left.position', [-1, 1, 0]),
    slide('Sink', 'Left.position', [-1, -1, 0]),
  ])

/**
 * A red unit square on one bone. In a second, "Walk" moves the bone by 1 in x, and "Swell" morphs it to twice the size.
 */
export function riggedSquare() {
  const geometry = new PlaneGeometry()
  geometry.setAttribute('skinIndex', new Uint16BufferAttribute(new Array(16).fill(0), 4))
  geometry.setAttribute(
    'skinWeight',
    new Float32BufferAttribute(
      Array.from({ length: 16 }, (_, i) => Number(i % 4 === 0)),
      4,
    ),
  )
  geometry.morphAttributes.position = [geometry.attributes.position.clone()]
  geometry.morphTargetsRelative = true
  const bone = Object.assign(new Bone(), { name: 'Hip' })
  const mesh = Object.assign(new SkinnedMesh(geometry, new MeshBasicMaterial({ color: 'red' })), { name: 'Skin' })
  const root = new Group().add(bone, mesh)
  mesh.bind(new Skeleton([bone]))
  return toGlb(root, [
    new AnimationClip('Walk', 1, [new VectorKeyframeTrack('Hip.position', [0, 1], [0, 0, 0, 1, 0, 0])]),
    new AnimationClip('Swell', 1, [new NumberKeyframeTrack('Skin.morphTargetInfluences', [0, 1], [0, 1])]),
  ])
}

/** A glTF of an unlit red box, after `edit` has changed its JSON. */
export async function editedGltf(edit) {
  const json = await new GLTFExporter().parseAsync(box('Box', 'red'))
  edit(json)
  return new File([JSON.stringify(json)], 'edited.gltf')
}

/** The box with a variant "Ocean", in which it is blue. */
export const boxWithVariant = () =>
  editedGltf(json => {
    json.materials.push({ ...json.materials[0], name: 'Blue', pbrMetallicRoughness: { baseColorFactor: [0, 0, 1, 1] } })
    json.extensionsUsed.push('KHR_materials_variants')
    json.extensions = { KHR_materials_variants: { variants: [{ name: 'Ocean' }] } }
    json.meshes[0].primitives[0].extensions = { KHR_materials_variants: { mappings: [{ material: 1, variants: [0] }] } }
  })

/**
 * Stands in for the network under /held/. Each request waits until the test answers it. Undo it with
 * `vi.restoreAllMocks`.
 */
export function holdRequests() {
  const requests = []
  const realFetch = globalThis.fetch
  vi.spyOn(globalThis, 'fetch').mockImplementation((url, init) => {
    if (!String(url).includes('/held/')) return realFetch(url, init)
    return new Promise((resolve, reject) => {
      init.signal.addEventListener('abort', () => reject(init.signal.reason))
      requests.push({
        url: String(url),
        signal: init.signal,
        answer: (body, status = 200) => resolve(new Response(body, { status })),
        /** Sends the first half, and returns the function that sends the rest. */
        begin(buffer) {
          let stream
          const bytes = new Uint8Array(buffer)
          resolve(
            new Response(
              new ReadableStream({
                start: controller => {
                  stream = controller
                },
              }),
              { headers: { 'content-length': String(bytes.length) } },
            ),
          )
          stream.enqueue(bytes.slice(0, bytes.length / 2))
          return () => {
            stream.enqueue(bytes.slice(bytes.length / 2))
            stream.close()
          }
        },
      })
    })
  })
  return requests
}
