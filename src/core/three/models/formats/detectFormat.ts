import type { AssetFile } from '../../../shared/assets/files/AssetFile'
import { peekText } from '../../../shared/assets/files/peekText'
import { readJson } from '../../../shared/assets/files/readJson'
import type { ModelFormat } from '../../../shared/assets/LoadOptions'
import { assetError } from '../../../shared/assets/session/assetError'
import { formatFromName } from './formatFromName'
import { sniffFormat } from './sniffFormat'

const UNPACK = 'Unpack it, and open the model inside; convert USDZ and 3MF to GLB.'
const LOOKALIKES: [magic: string, kind: string, remedy: string][] = [
  ['PK\x03\x04', 'a ZIP archive', UNPACK],
  ['Rar!', 'a RAR archive', UNPACK],
  ['\x1F\x8B', 'compressed with gzip', 'Unpack it, or serve it with "Content-Encoding: gzip".'],
  ['BLENDER', 'a Blender project', 'Export it from Blender as GLB.'],
  ['\x89PNG', 'an image', 'Give the model that uses it.'],
  ['\xFF\xD8\xFF', 'an image', 'Give the model that uses it.'],
]

/** A model's format, from its content and then from its name. */
export function detectFormat(file: AssetFile): ModelFormat {
  const sniffed = sniffFormat(file.bytes)
  if (sniffed !== 'stl' && peekText(file.bytes).startsWith('{')) {
    const json = readJson<object>(file)
    if ('asset' in json || 'meshes' in json) return 'gltf'
    if ('metadata' in json || 'object' in json) return 'three'
  } else if (sniffed) {
    return sniffed
  }
  const magic = String.fromCharCode(...file.bytes.subarray(0, 8))
  const lookalike = LOOKALIKES.find(([start]) => magic.startsWith(start))
  if (lookalike) throw assetError('unsupported-format', file.url, `is ${lookalike[1]}. ${lookalike[2]}`)
  const named = formatFromName(file.url)
  if (named) return named
  throw assetError(
    'unsupported-format',
    file.url,
    'is not glTF, GLB, FBX, Collada, OBJ, STL, PLY or three JSON. Convert it to GLB, or give its own loader to useLoader.',
  )
}
