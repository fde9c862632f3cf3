// Writes the models and images of the package tests. Its encoders are no dependencies of the project; before a run:
// npm install --no-save @gltf-transform/core @gltf-transform/extensions draco3dgltf ktx2-encoder meshoptimizer
import { Document, NodeIO } from '@gltf-transform/core'
import {
  ALL_EXTENSIONS,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
  KHRMaterialsUnlit,
  KHRTextureBasisu,
} from '@gltf-transform/extensions'
import draco from 'draco3dgltf'
import { encodeToKTX2 } from 'ktx2-encoder'
import { MeshoptEncoder } from 'meshoptimizer'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { BoxGeometry } from 'three'
import { encodePng } from './encodePng.mjs'

const SIZE = 16
const folder = join(import.meta.dirname, '../tests/package/apps/root/public')
const red = Uint8Array.from({ length: SIZE * SIZE * 4 }, (_, i) => [255, 0, 0, 255][i % 4])
const png = encodePng(SIZE, SIZE, () => [1, 0, 0, 1])
const ktx2 = await encodeToKTX2(png, {
  isUASTC: false,
  imageDecoder: async () => ({ data: red, width: SIZE, height: SIZE }),
})
await MeshoptEncoder.ready
const io = new NodeIO()
  .registerExtensions(ALL_EXTENSIONS)
  .registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule(), 'meshopt.encoder': MeshoptEncoder })

/** An unlit cube that only its texture makes red, so that its colour proves both geometry and image. */
function makeCube(Compression, image = png, mimeType = 'image/png') {
  const document = new Document()
  const buffer = document.createBuffer()
  const accessor = (type, { array }) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer)
  const { index, attributes } = new BoxGeometry()
  const material = document
    .createMaterial()
    .setBaseColorTexture(document.createTexture().setImage(image).setMimeType(mimeType))
    .setExtension('KHR_materials_unlit', document.createExtension(KHRMaterialsUnlit).createUnlit())
  const primitive = document
    .createPrimitive()
    .setMaterial(material)
    .setIndices(accessor('SCALAR', index))
    .setAttribute('POSITION', accessor('VEC3', attributes.position))
    .setAttribute('TEXCOORD_0', accessor('VEC2', attributes.uv))
  document.createScene().addChild(document.createNode().setMesh(document.createMesh().addPrimitive(primitive)))
  if (Compression) document.createExtension(Compression).setRequired(true)
  return document
}

const cubes = {
  plain: makeCube(),
  draco: makeCube(KHRDracoMeshCompression),
  meshopt: makeCube(EXTMeshoptCompression),
  ktx2: makeCube(KHRTextureBasisu, ktx2, 'image/ktx2'),
}
for (const [name, cube] of Object.entries(cubes)) await io.write(join(folder, `${name}.glb`), cube)

const { json, resources } = await io.writeJSON(cubes.plain)
for (const part of [...json.buffers, ...json.images])
  part.uri = `data:${part.mimeType ?? 'application/octet-stream'};base64,${Buffer.from(resources[part.uri]).toString('base64')}`
writeFileSync(join(folder, 'embedded.gltf'), JSON.stringify(json))
writeFileSync(join(folder, 'red.png'), png)
writeFileSync(
  join(folder, 'blue.png'),
  encodePng(SIZE, SIZE, () => [0, 0, 1, 1]),
)
