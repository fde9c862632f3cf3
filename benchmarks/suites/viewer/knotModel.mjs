import { TorusKnotGeometry } from 'three'

function chunk(type, bytes, filler) {
  const body = Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3, filler)])
  return Buffer.concat([Buffer.from(Uint32Array.of(body.length).buffer), Buffer.from(type), body])
}

/** A GLB file of one torus knot, with a multiple of 200 triangles. */
export function knotModel(triangles) {
  const geometry = new TorusKnotGeometry(1, 0.35, triangles / 200, 100)
  geometry.computeBoundingBox()
  const { position, normal } = geometry.attributes
  const parts = [position.array, normal.array, Uint32Array.from(geometry.index.array)].map(array =>
    Buffer.from(array.buffer),
  )
  const binary = Buffer.concat(parts)
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, NORMAL: 1 }, indices: 2, material: 0 }] }],
    materials: [
      { pbrMetallicRoughness: { baseColorFactor: [0.05, 0.48, 0.23, 1], metallicFactor: 0, roughnessFactor: 0.6 } },
    ],
    buffers: [{ byteLength: binary.length }],
    bufferViews: parts.map((part, i) => ({ buffer: 0, byteOffset: i * parts[0].length, byteLength: part.length })),
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        type: 'VEC3',
        count: position.count,
        min: [...geometry.boundingBox.min],
        max: [...geometry.boundingBox.max],
      },
      { bufferView: 1, componentType: 5126, type: 'VEC3', count: normal.count },
      { bufferView: 2, componentType: 5125, type: 'SCALAR', count: geometry.index.count },
    ],
  }
  const chunks = Buffer.concat([chunk('JSON', Buffer.from(JSON.stringify(json)), ' '), chunk('BIN\0', binary, 0)])
  return Buffer.concat([Buffer.from('glTF'), Buffer.from(Uint32Array.of(2, 12 + chunks.length).buffer), chunks])
}
