import type { ShaderMaterial } from 'three'
import { ShaderFallback } from './ShaderFallback'
import type { ShaderSource } from './ShaderSource'

/** Makes a material of the library's own outlast a source that does not compile. Returns it. */
export function guardShader<T extends ShaderMaterial>(material: T, firstFallback?: ShaderSource): T {
  const fallback = new ShaderFallback(material, firstFallback)
  material.onBeforeRender = renderer => fallback.check(renderer)
  material.onBeforeCompile = parameters => fallback.choose(parameters)
  material.customProgramCacheKey = () => fallback.cacheKey + String(material.onBeforeCompile)
  return material
}
