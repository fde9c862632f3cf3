import { extensionOf } from '../../../shared/assets/files/extensionOf'
import type { ModelFormat } from '../../../shared/assets/LoadOptions'

const FORMATS: Record<string, ModelFormat> = {
  gltf: 'gltf',
  glb: 'gltf',
  vrm: 'gltf',
  fbx: 'fbx',
  dae: 'collada',
  obj: 'obj',
  stl: 'stl',
  ply: 'ply',
  json: 'three',
}

/** The format that a URL's or file's extension suggests. */
export function formatFromName(name: string): ModelFormat | undefined {
  const extension = extensionOf(name)
  return Object.hasOwn(FORMATS, extension) ? FORMATS[extension] : undefined
}
