import { RawShaderMaterial, type ShaderMaterialParameters } from 'three'
import { DEFAULT_FRAGMENT, DEFAULT_VERTEX, RAW_DECLARATIONS } from './defaultShaders'
import { guardShader } from './guardShader'

/** A `RawShaderMaterial` with a default for each shader, which outlasts a source that does not compile. */
export class DefaultedRawShaderMaterial extends RawShaderMaterial {
  constructor({
    vertexShader = RAW_DECLARATIONS + DEFAULT_VERTEX,
    fragmentShader = DEFAULT_FRAGMENT,
    ...rest
  }: ShaderMaterialParameters = {}) {
    super({ ...rest, vertexShader, fragmentShader })
    guardShader(this)
  }
}
