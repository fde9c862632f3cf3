import { ShaderMaterial, type ShaderMaterialParameters } from 'three'
import { invalidValueError } from '../../shared/errors/validation'
import { declaredUniforms } from './declaredUniforms'
import { DEFAULT_FRAGMENT, DEFAULT_VERTEX } from './defaultShaders'
import { guardShader } from './guardShader'

function declare({ vertexShader, fragmentShader }: ShaderMaterial): { source: string; types: Map<string, string> } {
  return { source: vertexShader + fragmentShader, types: declaredUniforms(`${vertexShader}\n${fragmentShader}`) }
}

/** A `ShaderMaterial` with a default for each shader, which outlasts a source that does not compile. */
export class DefaultedShaderMaterial extends ShaderMaterial {
  private declared: ReturnType<typeof declare> | undefined

  constructor(parameters: ShaderMaterialParameters = {}) {
    super({
      ...parameters,
      vertexShader: parameters.vertexShader ?? DEFAULT_VERTEX,
      fragmentShader: parameters.fragmentShader ?? DEFAULT_FRAGMENT,
    })
    guardShader(this)
  }

  /** Throws for a value that its declaration cannot take: WebGL would end the whole draw over it. */
  checkUniform(name: string, value: unknown): void {
    if (this.declared?.source !== this.vertexShader + this.fragmentShader) this.declared = declare(this)
    const type = this.declared.types.get(name) ?? ''
    if (/^([iu]?vec|mat)\d$/.test(type) && (typeof value !== 'object' || !value))
      throw invalidValueError(`The uniform "${name}"`, value, `an array, a colour or a three value for its ${type}`)
  }
}
