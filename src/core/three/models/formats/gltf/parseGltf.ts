import { LoadingManager } from 'three'
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js'
import { parseGltfDocument } from '../../../internals/loaders/gltfParser'
import type { AssetFile } from '../../../../shared/assets/files/AssetFile'
import { nameTracks } from '../../repair/nameTracks'
import type { ParsedModel } from '../../repair/ParsedModel'
import type { LoadSession } from '../../../../shared/assets/session/LoadSession'
import { attachDecoders } from './attachDecoders'
import { checkDocument } from './checkDocument'
import type { GltfJson } from './GltfJson'
import { loadVariants } from './loadVariants'
import { readContainer } from './readContainer'
import { specularGlossiness } from './specularGlossiness'
import { supplyFiles } from './supplyFiles'

/** A document may be a library of nodes or meshes with no scene: show all that it has. */
function ensureScene(json: GltfJson): void {
  if (json.scenes?.length) return
  if (!json.nodes?.length) json.nodes = json.meshes?.map((_, mesh) => ({ mesh })) ?? []
  const children = new Set(json.nodes.flatMap(node => node.children ?? []))
  json.scenes = [{ nodes: [...json.nodes.keys()].filter(index => !children.has(index)) }]
}

/** Builds a model from a .gltf or .glb file. */
export async function parseGltf(file: AssetFile, session: LoadSession): Promise<ParsedModel> {
  const { json, body } = readContainer(file)
  checkDocument(json, file.url, session)
  ensureScene(json)
  json.extensionsUsed = [...new Set([...(json.extensionsUsed ?? []), ...(json.extensionsRequired ?? [])])]
  json.asset = { ...json.asset, version: '2.0' }
  // Already checked, against a list that includes what is read here and that three would warn of.
  json.extensionsRequired = []

  const loader = new GLTFLoader(new LoadingManager()).register(specularGlossiness).register(parser => {
    supplyFiles(parser, file, body, session)
    return { name: 'supply-files' }
  })
  attachDecoders(loader, json.extensionsUsed, file.url, session)
  const { scene, scenes, animations, parser } = await parseGltfDocument(loader, json)
  for (const root of scenes) nameTracks(root, animations)
  return { scene: scene ?? scenes[0], scenes, animations, ...(await loadVariants(parser, scenes)) }
}
