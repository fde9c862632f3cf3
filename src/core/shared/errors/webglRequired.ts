import { DioramaError } from './DioramaError'

/** The error for a feature on a canvas whose renderer cannot do it. */
export function webglRequired(feature: string): DioramaError {
  return new DioramaError(
    'webgl-required',
    `${feature} needs three's WebGLRenderer, and this canvas has another renderer. Leave it out, or use a canvas without "renderer" and "render-type".`,
  )
}
