import type { WebGLRenderer } from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import { expectOneOf } from '../../shared/errors/validation'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import { createRenderer } from '../internals/createRenderer'
import { contextBudget } from '../../shared/canvas/contextBudget'
import type { ContextMode } from '../../shared/canvas/ContextMode'
import { createContext } from '../../shared/canvas/createContext'
import { destroyRenderer } from './destroyRenderer'
import { OwnSurface } from './OwnSurface'
import { SharedSurface } from './SharedSurface'
import type { RendererFactory, RendererOptions, Surface } from './Surface'

async function fromFactory(canvas: HTMLCanvasElement, factory: RendererFactory): Promise<Surface> {
  try {
    const renderer = (await factory(canvas)) as WebGLRenderer & { init?: () => Promise<unknown> }
    if (renderer?.domElement !== canvas) {
      if (typeof renderer?.dispose === 'function') destroyRenderer(renderer)
      throw new DioramaError(
        'renderer-failed',
        'The renderer factory returned no renderer for the canvas that it was given. Return, for example, new WebGLRenderer({ canvas }).',
      )
    }
    await renderer.init?.()
    return 'isWebGPURenderer' in renderer
      ? new (await import('./WebGPUSurface')).WebGPUSurface(renderer)
      : new OwnSurface(renderer)
  } catch (cause) {
    throw toDioramaError(
      cause,
      'renderer-failed',
      'The renderer factory failed',
      'Correct it, or leave the "renderer" prop out.',
    )
  }
}

/** Makes the surface that a canvas's props ask for. Only a factory makes it asynchronous. */
export function createSurface(
  canvas: HTMLCanvasElement,
  context: ContextMode,
  given?: RendererOptions,
  factory?: RendererFactory,
): Surface | Promise<Surface> {
  expectOneOf('context', context, ['auto', 'own', 'shared'])
  if (factory && context === 'shared')
    throw new DioramaError(
      'invalid-prop',
      'A renderer from a factory cannot be shared. Leave out "renderer" or context="shared".',
    )
  if (factory) return fromFactory(canvas, factory)
  const options = { antialias: true, stencil: true, ...given }
  if (context === 'shared' || (context === 'auto' && contextBudget.isSpent)) return new SharedSurface(canvas, options)
  return new OwnSurface(createRenderer({ ...options, canvas, context: createContext(canvas, options) }))
}
