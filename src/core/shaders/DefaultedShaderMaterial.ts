import { ShaderMaterial, type ShaderMaterialParameters } from 'three'
import { DEFAULT_FRAGMENT, DEFAULT_VERTEX } from './defaultShaders'
import { guardShader } from './guardShader'

/** A `ShaderMaterial` with a default for each shader, which outlasts a source that does not compile. */
export class DefaultedShaderMaterial extends ShaderMaterial {
  constructor(parameters: ShaderMaterialParameters = {}) {
    super({ ...parameters, vertexShader: parameters.vertexShader ?? DEFAULT_VERTEX, fragmentShader: parameters.fragmentShader ?? DEFAULT_FRAGMENT })
    guardShader(this)
  }
}
