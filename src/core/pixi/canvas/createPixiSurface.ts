import { expectOneOf } from '../../shared/errors/validation'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { contextBudget } from '../../shared/canvas/contextBudget'
import { createContext } from '../../shared/canvas/createContext'
import type { ContextMode } from '../../shared/canvas/ContextMode'
import { SharedBuffer } from '../../shared/canvas/SharedBuffer'
import { loadPixi } from './loadPixi'
import { PixiDevice, type PixiRendererOptions } from './PixiDevice'
import type { PixiSurface } from './PixiSurface'

interface Shared {
  device: PixiDevice
  buffer: SharedBuffer
  dispose: () => void
}

const sharedByOptions = new Map<string, Shared>()

function createDevice(
  canvas: HTMLCanvasElement,
  standIn: HTMLCanvasElement,
  options: PixiRendererOptions,
  disposables: DisposableScope,
): PixiDevice {
  const gl = createContext(canvas, {
    ...options,
    stencil: true,
    antialias: options.antialias && !options.useBackBuffer,
  })
  disposables.defer(() => gl.getExtension('WEBGL_lose_context')?.loseContext())
  return disposables.own(new PixiDevice(gl, standIn, options))
}

function ownSurface(
  canvas: HTMLCanvasElement,
  options: PixiRendererOptions,
  disposables: DisposableScope,
): PixiSurface {
  const device = createDevice(canvas, canvas, options, disposables)
  contextBudget.used++
  disposables.defer(() => contextBudget.used--)
  return { device, canvas, begin: size => device.resize(size), present() {}, dispose: () => disposables.dispose() }
}

function createShared(key: string, options: PixiRendererOptions): Shared {
  const disposables = new DisposableScope()
  const buffer = new SharedBuffer()
  try {
    const shared = {
      buffer,
      device: createDevice(buffer.canvas, buffer.standIn, options, disposables),
      dispose: () => disposables.dispose(),
    }
    sharedByOptions.set(key, shared)
    disposables.defer(() => sharedByOptions.delete(key))
    return shared
  } catch (error) {
    disposables.dispose()
    throw error
  }
}

function sharedSurface(
  canvas: HTMLCanvasElement,
  options: PixiRendererOptions,
  disposables: DisposableScope,
): PixiSurface {
  const key = JSON.stringify(Object.entries(options).sort())
  const { device, buffer } = disposables.own(sharedByOptions.get(key) ?? createShared(key, options))
  const resize = device.openScreen(disposables)
  disposables.defer(() => buffer.release(canvas))
  return {
    device,
    canvas,
    begin(size) {
      resize(size)
      buffer.grow()
    },
    present: () => buffer.copyTo(canvas),
    dispose: () => disposables.dispose(),
  }
}

/** Makes the surface that a canvas's props ask for. */
export async function createPixiSurface(
  canvas: HTMLCanvasElement,
  context: ContextMode,
  given?: PixiRendererOptions,
): Promise<PixiSurface> {
  expectOneOf('context', context, ['auto', 'own', 'shared'])
  await loadPixi()
  const disposables = new DisposableScope()
  const create = context === 'shared' || (context === 'auto' && contextBudget.isSpent) ? sharedSurface : ownSurface
  try {
    const surface = create(canvas, { antialias: true, ...given }, disposables)
    await surface.device.ready
    return surface
  } catch (error) {
    disposables.dispose()
    throw error
  }
}
