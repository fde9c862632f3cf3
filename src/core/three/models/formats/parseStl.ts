import { Group, Mesh } from 'three'
import { STLLoader } from 'three/examples/jsm/loaders/STLLoader.js'
import type { AssetFile } from '../../../shared/assets/files/AssetFile'
import { decodeText } from '../../../shared/assets/files/decodeText'
import { peekText } from '../../../shared/assets/files/peekText'
import { toArrayBuffer } from '../../../shared/assets/files/toArrayBuffer'
import { neutralMaterial } from '../repair/neutralMaterial'
import type { ParsedModel } from '../repair/ParsedModel'
import { repairGeometry } from '../repair/repairGeometry'
import { assetError } from '../../../shared/assets/session/assetError'

const HEADER_BYTES = 84
const FACET_BYTES = 50

/**
 * Gives the bytes exactly the length that the facet count implies, by which alone three is sure that they are binary.
 */
function cleanBinary({ bytes, url }: AssetFile): ArrayBuffer {
  const count = bytes.length < HEADER_BYTES ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(80, true)
  const length = HEADER_BYTES + count * FACET_BYTES
  if (length > bytes.length)
    throw assetError(
      'truncated-file',
      url,
      `ends after ${bytes.length} of the ${length} bytes that its STL header declares. Copy or export it again.`,
    )
  if (count > 0) return toArrayBuffer(bytes.subarray(0, length))
  // Writers that stream their facets never go back to fill the count in.
  const found = Math.floor((bytes.length - HEADER_BYTES) / FACET_BYTES)
  const { buffer } = bytes.slice(0, HEADER_BYTES + found * FACET_BYTES)
  new DataView(buffer).setUint32(80, found, true)
  return buffer
}

/** Keeps only the facets, spelled as three expects them: names that hold a keyword would throw its patterns off. */
function cleanText({ bytes, url }: AssetFile): ArrayBuffer {
  const text = decodeText(bytes).toLowerCase()
  if (!/end ?(solid.*|facet)\s*$/.test(text.slice(-1024)) && !text.includes('endsolid', text.lastIndexOf('endfacet'))) {
    throw assetError('truncated-file', url, 'ends in the middle of a facet. Copy or export it again.')
  }
  const facets = text
    .replace(/^[ \t]*(end ?)?solid(?!.*\bendfacet).*/gm, '')
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/normal\s+\S+\s+\S+\s+\S+(?=\s+outer)/g, 'normal 0 0 0')
  // The padding is for three, which reads a binary facet count before it looks for text.
  return new TextEncoder().encode(`solid ${' '.repeat(HEADER_BYTES)}\n${facets}\nendsolid`).buffer
}

function isText({ bytes }: AssetFile): boolean {
  const head = peekText(bytes, 512)
  return /^solid/i.test(head) && !/\0[^\0]/.test(head) && (/facet|endsolid/i.test(head) || !head.includes('\0'))
}

/** Builds a model from a binary or text STL file. */
export function parseStl(file: AssetFile): ParsedModel {
  const geometry = new STLLoader().parse(isText(file) ? cleanText(file) : cleanBinary(file))
  if (geometry.attributes.position!.count % 3) throw new Error('a facet does not have three vertices')
  // Stored normals are often zero or stale, and hold nothing that the winding does not.
  geometry.deleteAttribute('normal').clearGroups()
  geometry.userData = {}
  const material = neutralMaterial()
  if (geometry.hasAttribute('color')) material.setValues({ vertexColors: true, color: 0xffffff })
  const scene = new Group().add(new Mesh(geometry, material))
  repairGeometry(scene)
  return { scene }
}
