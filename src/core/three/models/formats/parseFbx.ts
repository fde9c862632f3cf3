import { Group, type Object3D } from 'three'
import { buildFbx } from '../../internals/loaders/fbx'
import type { AssetFile } from '../../../shared/assets/files/AssetFile'
import { decodeText } from '../../../shared/assets/files/decodeText'
import { peekText } from '../../../shared/assets/files/peekText'
import { toArrayBuffer } from '../../../shared/assets/files/toArrayBuffer'
import { DeferredTextures } from '../repair/DeferredTextures'
import type { ParsedModel } from '../repair/ParsedModel'
import { repairGeometry } from '../repair/repairGeometry'
import { toStandardMaterials } from '../repair/toStandardMaterials'
import { assetError } from '../../../shared/assets/session/assetError'
import type { LoadSession } from '../../../shared/assets/session/LoadSession'

/** three takes text for binary when one of its first 200 characters happens to match a pattern. */
const SAFE_START = `;${'-'.repeat(256)}\n`

function checkVersion(version: number, oldest: number, url: string): void {
  if (version < oldest)
    throw assetError(
      'unsupported-version',
      url,
      `is FBX ${version / 1000}, which is too old. Export it as FBX 2011 or later, or as GLB.`,
    )
}

function checkBinary({ bytes, url }: AssetFile): ArrayBuffer {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  // Each top-level record starts with the offset of the next, and the last is followed by one of zeros.
  for (let at = 27, next = 1; next !== 0; at = next) {
    if (at + 13 > bytes.length)
      throw assetError(
        'truncated-file',
        url,
        `ends after ${bytes.length} bytes, in the middle of a record. Copy or export it again.`,
      )
    if (at === 27) checkVersion(view.getUint32(23, true), 6400, url)
    next = view.getUint32(at, true)
    if (next !== 0 && next <= at) throw new Error('its records overlap')
  }
  return toArrayBuffer(bytes)
}

/** three reads the nesting from tabs, which editors turn into spaces: indent anew from the braces. */
function cleanText({ bytes, url }: AssetFile): ArrayBuffer {
  const text = decodeText(bytes)
  checkVersion(Number(/FBXVersion:\s*(\d+)/.exec(text)?.[1]), 7000, url)
  let depth = 0
  const lines = text.split('\n').map(raw => {
    const line = raw.trim()
    if (line === '}') return `${'\t'.repeat(Math.max(--depth, 0))}}`
    // Unindented, an embedded image would be read as the rest of an array.
    if (line.startsWith('"')) return `\t${line}`
    if (!/^\w+:/.test(line)) return line
    return '\t'.repeat(Math.max(line.endsWith('{') ? depth++ : depth, 0)) + line
  })
  if (depth > 0 || !/^Connections:/m.test(text))
    throw assetError('truncated-file', url, 'ends before its last section. Copy or export it again.')
  return new TextEncoder().encode(SAFE_START + lines.join('\n')).buffer
}

/** The file's ambient colour is no light of the model's. */
function removeAmbientLight(root: Object3D): void {
  root.remove(...root.children.filter(child => 'isAmbientLight' in child && !child.name))
}

/** Builds a model from a binary or text FBX file. */
export async function parseFbx(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const textures = new DeferredTextures(file, session)
  const data = peekText(file.bytes).startsWith('Kaydara') ? checkBinary(file) : cleanText(file)
  const root = buildFbx(data, reference => {
    // The parser makes an object URL for each embedded image, and never revokes it.
    if (reference.startsWith('blob:')) session.onEnd(() => URL.revokeObjectURL(reference))
    return textures.load(reference)
  })
  const { animations } = root
  root.animations = []
  removeAmbientLight(root)
  toStandardMaterials(root)
  repairGeometry(root)
  await textures.settle(root)
  // The root carries the turn from Z-up, which a user's own rotation would overwrite.
  return { scene: new Group().add(root), animations }
}
