import type { WebGLRenderer } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import type { Stage } from '../canvas/Stage'

type Handler = NonNullable<WebGLRenderer['debug']['onShaderError']> & { stage?: Stage }

/**
 * Makes the shaders that fail while a stage draws its errors. A handler of the user's own stays. Returns a function
 * that stops.
 */
export function watchShaderErrors(stage: Stage, redraw: () => void): () => void {
  const handler: Handler = (gl, program, ...shaders) => {
    // three deletes the shaders as soon as this returns.
    const parts = shaders.map(shader => ({
      source: gl.getShaderSource(shader) ?? '',
      log: gl.getShaderInfoLog(shader) ?? '',
    }))
    const log = gl.getProgramInfoLog(program as WebGLProgram) ?? ''
    if (gl.isContextLost()) return
    // Materials that have an earlier shader to fall back on are back before the browser paints.
    queueMicrotask(redraw)
    void import('./explainShaderFailure')
      .then(
        ({ explainShaderFailure }) => explainShaderFailure(stage, program, parts, log),
        () => new DioramaError('shader-failed', parts[0]!.log + parts[1]!.log + log),
      )
      .then(error => stage.events.emit('error', error))
  }
  handler.stage = stage
  let debug: WebGLRenderer['debug'] | undefined
  // A shared renderer outlives the stage, which the handler would keep alive.
  const leave = (): void => {
    if (debug?.onShaderError === handler) debug.onShaderError = null
  }
  const stop = stage.events.on('before-render', () => {
    leave()
    debug = stage.surface!.renderer.debug
    if (debug && (!debug.onShaderError || (debug.onShaderError as Handler).stage)) debug.onShaderError = handler
  })
  return () => {
    stop()
    leave()
  }
}
