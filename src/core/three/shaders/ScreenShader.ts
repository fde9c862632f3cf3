import { NoBlending, ShaderMaterial } from 'three'
import { invalidValueError } from '../../shared/errors/validation'
import { declaredUniforms } from './declaredUniforms'
import { DEFAULT_VERTEX } from './defaultShaders'
import { guardShader } from './guardShader'
import type { ShaderSource } from './ShaderSource'
import { UniformFeed } from './UniformFeed'
import { UniformTable, type UniformValues } from './UniformTable'

/** A shader as plain data, like those in `three/addons/shaders`. */
export interface ShaderObject {
  /** The default key of its pass. */
  name?: string
  /** Each a value or `{ value }`. They are copied, so one object can serve many passes. */
  uniforms?: UniformValues
  /** @default one that passes on `vUv` */
  vertexShader?: string
  /** GLSL. In an effect, the picture so far is `tDiffuse`. */
  fragmentShader: string
  /** Preprocessor definitions. */
  defines?: Readonly<Record<string, unknown>>
}

/** A material that covers the screen, kept equal to a shader object. */
export class ScreenShader {
  readonly material: ShaderMaterial = new ShaderMaterial({ depthTest: false, depthWrite: false, blending: NoBlending })
  // three lists the uniforms to upload once for each program; disposing makes it look again.
  readonly table: UniformTable = new UniformTable(this.material.uniforms, () => this.material.dispose())
  readonly feed: UniformFeed = new UniformFeed(this.material.uniforms)
  private declared: Map<string, string> = new Map()

  /** `fallback` is drawn until a source has compiled. */
  constructor(fallback: ShaderSource) {
    guardShader(Object.assign(this.material, fallback), fallback)
    this.table.declare(fallback.fragmentShader)
  }

  update(shader: ShaderObject, given: UniformValues | undefined): void {
    const { material } = this
    const { fragmentShader, defines = {} } = shader
    const vertexShader = shader.vertexShader ?? DEFAULT_VERTEX
    for (const [name, source] of Object.entries({ vertexShader, fragmentShader })) {
      if (typeof source !== 'string') throw invalidValueError(name, source, 'GLSL source as a string')
    }
    if (
      vertexShader !== material.vertexShader ||
      fragmentShader !== material.fragmentShader ||
      JSON.stringify(defines) !== JSON.stringify(material.defines)
    ) {
      Object.assign(material, { vertexShader, fragmentShader, defines: { ...defines }, needsUpdate: true })
      this.declared = declaredUniforms(vertexShader + fragmentShader)
      this.table.declare(vertexShader + fragmentShader)
    }
    try {
      this.table.apply(shader.uniforms, given)
    } finally {
      this.feed.update(given, name => this.declared.has(name))
    }
  }

  dispose(): void {
    this.material.dispose()
    this.table.dispose()
  }
}
