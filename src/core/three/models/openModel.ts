import type { AssetSource, ModelSource } from '../../shared/assets/AssetSource'
import { formatFromName } from './formats/formatFromName'
import { sniffFormat } from './formats/sniffFormat'
import type { ModelFormat } from '../../shared/assets/LoadOptions'
import { assetError } from '../../shared/assets/session/assetError'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { extensionOf } from '../../shared/assets/files/extensionOf'
import { openInSet } from '../../shared/assets/files/openInSet'
import { openSource } from '../../shared/assets/files/openSource'
import { toFileSet } from '../../shared/assets/files/toFileSet'

/** Richest first: a download often holds one model in several formats. */
const PREFERENCE: ModelFormat[] = ['gltf', 'fbx', 'collada', 'obj', 'ply', 'stl', 'three']
const HIDDEN = /(^|\/)(\.[^./]|__MACOSX\/)/
const SNIFFED_BYTES = 65536

async function findModels(files: Map<string, Blob>, preferred: ModelFormat | undefined): Promise<string[]> {
  const paths = [...files.keys()].filter(path => !HIDDEN.test(path))
  // Any folder may hold a .json that is no model, so only its content counts.
  const formats = new Map(paths.map(path => [path, extensionOf(path) === 'json' ? undefined : formatFromName(path)]))
  if (![...formats.values()].some(Boolean)) {
    await Promise.all(
      paths.map(async path => {
        const blob = files.get(path)!
        const head = await blob
          .slice(0, SNIFFED_BYTES)
          .arrayBuffer()
          .catch(() => new ArrayBuffer(0))
        formats.set(path, sniffFormat(new Uint8Array(head), blob.size))
      }),
    )
  }
  const rank = (path: string): number => (formats.get(path) === preferred ? -1 : PREFERENCE.indexOf(formats.get(path)!))
  const depth = (path: string): number => path.split('/').length
  return paths
    .filter(path => formats.get(path))
    .sort((a, b) => rank(a) - rank(b) || depth(a) - depth(b) || a.localeCompare(b))
}

/** Reads a model's main file, choosing it first if the source is a set of files. */
export async function openModel(
  source: ModelSource,
  preferred: ModelFormat | undefined,
  session: LoadSession,
): Promise<AssetFile> {
  const files = toFileSet(source)
  if (!files) return openSource(source as AssetSource, session)
  const [main, ...others] = files.size === 1 ? [...files.keys()] : await findModels(files, preferred)
  if (main === undefined) {
    const names = [...files.keys()].slice(0, 5).join(', ') || 'an empty set of files'
    throw assetError(
      'no-model-file',
      names,
      'includes no model. Add the .glb, .gltf, .fbx, .dae, .obj, .ply, .stl or three .json file.',
    )
  }
  if (others.length) {
    session.warnings.push(
      assetError(
        'several-models',
        main,
        `was opened, of ${others.length + 1} models among the files. To open another, such as "${others[0]}", leave this one out.`,
      ),
    )
  }
  session.url = main
  return openInSet(files, main, session)
}
