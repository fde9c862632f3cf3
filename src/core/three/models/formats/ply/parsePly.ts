import {
  BufferGeometry,
  Float32BufferAttribute,
  Group,
  Mesh,
  Points,
  PointsMaterial,
  SRGBColorSpace,
  Vector3,
} from 'three'
import type { AssetFile } from '../../../../shared/assets/files/AssetFile'
import { DeferredTextures } from '../../repair/DeferredTextures'
import { neutralMaterial } from '../../repair/neutralMaterial'
import type { ParsedModel } from '../../repair/ParsedModel'
import { repairGeometry } from '../../repair/repairGeometry'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'
import { plyReader } from './plyReader'
import { readPlyElement } from './readPlyElement'
import { type PlyFaces, readPlyFaces } from './readPlyFaces'
import { readPlyHeader } from './readPlyHeader'
import { readPlyVertices } from './readPlyVertices'

function toMesh(
  vertices: BufferGeometry,
  { indices, uvs, colors }: PlyFaces,
): Mesh<BufferGeometry, ReturnType<typeof neutralMaterial>> {
  const count = vertices.attributes.position?.count ?? 0
  if (!indices.every(index => index >= 0 && index < count))
    throw new Error('a face refers to a vertex that does not exist')
  vertices.setIndex(indices)
  const geometry = uvs.length || colors.length ? vertices.toNonIndexed() : vertices
  if (uvs.length) geometry.setAttribute('uv', new Float32BufferAttribute(uvs, 2))
  if (colors.length) geometry.setAttribute('color', new Float32BufferAttribute(colors, 3))
  const material = neutralMaterial()
  if (geometry.hasAttribute('color')) material.setValues({ vertexColors: true, color: 0xffffff })
  // Without normals the file does not say which edges are sharp, and smoothing them all would smear a machined part.
  material.flatShading = !geometry.hasAttribute('normal')
  return new Mesh(geometry, material)
}

function toPoints(geometry: BufferGeometry): Points {
  const positions = geometry.attributes.position?.array ?? []
  // Depth cameras write NaN for each pixel that they could not measure.
  const isValid = (index: number): boolean =>
    Number.isFinite(positions[index * 3]! + positions[index * 3 + 1]! + positions[index * 3 + 2]!)
  const hasGaps = positions.some(value => !Number.isFinite(value))
  const valid = hasGaps
    ? geometry.setIndex([...Array(positions.length / 3).keys()].filter(isValid)).toNonIndexed()
    : geometry
  const vertexColors = valid.hasAttribute('color')
  return new Points(valid, new PointsMaterial({ vertexColors, color: vertexColors ? 0xffffff : 0x909090 }))
}

/**
 * Builds a mesh or a point cloud from a PLY file. three's PLYLoader is not used: it drops polygons of more than four
 * corners, reads a file that is cut short as whole, and gives doubles that WebGL cannot upload.
 */
export async function parsePly(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const header = readPlyHeader(file)
  const vertexCount = header.elements.find(({ name }) => name === 'vertex')?.count ?? 0
  session.enforce('bufferBytes', vertexCount * 12, file.url, 'declares a data size, in bytes, of')
  const reader = plyReader(header, file.url)
  const geometry = new BufferGeometry()
  const faces: PlyFaces = { indices: [], uvs: [], colors: [] }
  let origin = new Vector3()
  for (const element of header.elements) {
    if (element.name === 'vertex') origin = readPlyVertices(element, reader, geometry)
    else if (element.name === 'face' || element.name === 'tristrips') readPlyFaces(element, reader, faces)
    else readPlyElement(element, reader)
  }

  const mesh = faces.indices.length ? toMesh(geometry, faces) : undefined
  const object = mesh ?? toPoints(geometry)
  object.position.copy(origin)
  const scene = new Group().add(object)
  repairGeometry(scene)
  if (header.texture && mesh?.geometry.hasAttribute('uv')) {
    const textures = new DeferredTextures(file, session)
    mesh.material.map = Object.assign(textures.load(header.texture), { colorSpace: SRGBColorSpace })
    await textures.settle(scene)
    if (mesh.material.map) mesh.material.setValues({ vertexColors: false, color: 0xffffff })
  }
  return { scene }
}
