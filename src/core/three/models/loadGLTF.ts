import type { ModelSource } from '../../shared/assets/AssetSource'
import { openModel } from './openModel'
import { detectFormat } from './formats/detectFormat'
import type { LoadedModel } from './LoadedModel'
import type { LoadContext, LoadOptions } from '../../shared/assets/LoadOptions'
import { finishModel } from './repair/finishModel'
import { assetError } from '../../shared/assets/session/assetError'
import { importPart } from '../../shared/assets/session/importPart'
import { runLoad } from '../../shared/assets/session/runLoad'

/** Loads a glTF or GLB model. No other format's loader can be reached from here. */
export function loadGLTF(source: ModelSource, options: LoadOptions, context: LoadContext): Promise<LoadedModel> {
  return runLoad(options, context, async session => {
    const [file, { parseGltf }] = await Promise.all([
      openModel(source, 'gltf', session),
      importPart('glTF', import('./formats/gltf/parseGltf')),
    ])
    const format = detectFormat(file)
    if (format !== 'gltf')
      throw assetError(
        'unsupported-format',
        file.url,
        `is in the "${format}" format, and useGLTF reads only glTF and GLB. Use useModelLoader.`,
      )
    return finishModel(await parseGltf(file, session), format, session)
  })
}
