import { DioramaError } from '../errors/DioramaError'
import type { ModelSource } from './AssetSource'
import type { AssetFile } from './files/AssetFile'
import { nameOf } from './files/nameOf'
import { openModel } from './files/openModel'
import { detectFormat } from './formats/detectFormat'
import { formatFromName } from './formats/formatFromName'
import type { LoadedModel } from './LoadedModel'
import type { LoadContext, ModelFormat, ModelLoadOptions } from './LoadOptions'
import { finishModel } from './scene/finishModel'
import type { ParsedModel } from './scene/ParsedModel'
import { importPart } from './session/importPart'
import type { LoadSession } from './session/LoadSession'
import { runLoad } from './session/runLoad'

type Parser = (file: AssetFile, session: LoadSession) => ParsedModel | Promise<ParsedModel>

const PARSERS: Record<ModelFormat, () => Promise<Parser>> = {
  gltf: async () => (await import('./gltf/parseGltf')).parseGltf,
  fbx: async () => (await import('./formats/parseFbx')).parseFbx,
  collada: async () => (await import('./formats/parseCollada')).parseCollada,
  obj: async () => (await import('./formats/obj/parseObj')).parseObj,
  stl: async () => (await import('./formats/parseStl')).parseStl,
  ply: async () => (await import('./formats/ply/parsePly')).parsePly,
  three: async () => (await import('./formats/json/parseThreeJson')).parseThreeJson,
}

/** Loads a model of any supported format, and that format's code on first use. */
export function loadModel(source: ModelSource, options: ModelLoadOptions, context: LoadContext): Promise<LoadedModel> {
  return runLoad(options, context, async (session) => {
    if (options.format && !Object.hasOwn(PARSERS, options.format)) {
      throw new DioramaError('invalid-option', `There is no format "${options.format}". Use one of ${Object.keys(PARSERS).join(', ')}, or leave the option out.`)
    }
    const opening = openModel(source, options.format, session)
    // The likely parser downloads while the model does. If it fails to, the import below says so.
    const likely = options.format ?? formatFromName(nameOf(source) ?? '')
    if (likely) PARSERS[likely]().catch(() => {})
    const file = await opening
    const format = options.format ?? detectFormat(file)
    const parse = await importPart(format, PARSERS[format](), file.url)
    session.signal.throwIfAborted()
    return finishModel(await parse(file, session), format, session)
  })
}
