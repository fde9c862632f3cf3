import type { ShaderMaterial, WebGLRenderer } from 'three'
import { hasFailedProgram } from '../internals/materialRecords'
import { markUnknownChunks, shaderChunks } from '../internals/shaderChunks'
import type { ShaderSource } from './ShaderSource'

/**
 * Draws a material with the last source that compiled while its own does not. The material's properties stay as set.
 */
export class ShaderFallback {
  private tried: ShaderSource | undefined
  private isInUse: boolean = false
  private hadNoise: boolean = false

  /** `good` is what to draw with if even the first source fails. */
  constructor(
    private readonly material: ShaderMaterial,
    private good?: ShaderSource,
  ) {}

  /** What tells its program from the one of the material's own source. */
  get cacheKey(): string {
    return `${this.hadNoise}${this.isInUse ? this.good!.vertexShader + this.good!.fragmentShader : ''}`
  }

  /** Call before each draw. */
  check(renderer: WebGLRenderer): void {
    const { material, tried } = this
    const { vertexShader, fragmentShader } = material
    const hasFailed = hasFailedProgram(renderer, material)
    const hasNoise = 'snoise' in shaderChunks()
    if (tried?.vertexShader !== vertexShader || tried.fragmentShader !== fragmentShader || hasNoise !== this.hadNoise) {
      if (tried && !hasFailed && !this.isInUse) this.good = tried
      this.tried = { vertexShader, fragmentShader }
      this.hadNoise = hasNoise
      this.isInUse = false
      material.needsUpdate = true
    } else if (hasFailed && this.good && !this.isInUse) {
      this.isInUse = material.needsUpdate = true
    }
  }

  /** Call with what three is about to compile. */
  choose(parameters: ShaderSource): void {
    const { vertexShader, fragmentShader } = this.isInUse ? this.good! : parameters
    parameters.vertexShader = markUnknownChunks(vertexShader)
    parameters.fragmentShader = markUnknownChunks(fragmentShader)
  }
}
