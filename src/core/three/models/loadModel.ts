import { DioramaError } from '../../shared/errors/DioramaError'
import type { ModelSource } from '../../shared/assets/AssetSource'
import type { AssetFile } from '../../shared/assets/files/AssetFile'
import { nameOf } from '../../shared/assets/files/nameOf'
import { openModel } from './openModel'
import { detectFormat } from './formats/detectFormat'
import { formatFromName } from './formats/formatFromName'
import type { LoadedModel } from './LoadedModel'
import type { LoadContext, ModelFormat, ModelLoadOptions } from '../../shared/assets/LoadOptions'
import { finishModel } from './repair/finishModel'
import type { ParsedModel } from './repair/ParsedModel'
import { importPart } from '../../shared/assets/session/importPart'
import type { LoadSession } from '../../shared/assets/session/LoadSession'
import { runLoad } from '../../shared/assets/session/runLoad'

type Parser = (file: AssetFile, session: LoadSession) => ParsedModel | Promise<ParsedModel>

const PARSERS: Record<ModelFormat, () => Promise<Parser>> = {
  gltf: async () => (await import('./formats/gltf/parseGltf')).parseGltf,
  fbx: async () => (await import('./formats/parseFbx')).parseFbx,
  collada: async () => (await import('./formats/parseCollada')).parseCollada,
  obj: async () => (await import('./formats/obj/parseObj')).parseObj,
  stl: async () => (await import('./formats/parseStl')).parseStl,
  ply: async () => (await import('./formats/ply/parsePly')).parsePly,
  three: async () => (await import('./formats/json/parseThreeJson')).parseThreeJson,
}

/** Loads a model of any supported format, and that format's code on first use. */
export function loadModel(source: ModelSource, options: ModelLoadOptions, context: LoadContext): Promise<LoadedModel> {
  return runLoad(options, context, async session => {
    if (options.format && !Object.hasOwn(PARSERS, options.format)) {
      throw new DioramaError(
        'invalid-option',
        `There is no format "${options.format}". Use one of ${Object.keys(PARSERS).join(', ')}, or leave the option out.`,
      )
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
