import { DioramaError } from '../errors/DioramaError'

/** Makes a WebGL 2 context as three would, but fails with a remedy and without console noise. */
export function createContext(canvas: HTMLCanvasElement, options: WebGLContextAttributes): WebGL2RenderingContext {
  const context = canvas.getContext('webgl2', { ...options, alpha: true })
  if (context) return context
  throw new DioramaError(
    'webgl-unavailable',
    'The browser gave no WebGL 2 context. Turn on hardware acceleration or use a current browser.',
  )
}
