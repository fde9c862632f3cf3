import { expectOneOf } from '../../shared/errors/expectation'
import { Holdings } from '../../shared/resources/Holdings'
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
  holdings: Holdings,
): PixiDevice {
  const gl = createContext(canvas, {
    ...options,
    stencil: true,
    antialias: options.antialias && !options.useBackBuffer,
  })
  holdings.defer(() => gl.getExtension('WEBGL_lose_context')?.loseContext())
  return holdings.own(new PixiDevice(gl, standIn, options))
}

function ownSurface(canvas: HTMLCanvasElement, options: PixiRendererOptions, holdings: Holdings): PixiSurface {
  const device = createDevice(canvas, canvas, options, holdings)
  contextBudget.used++
  holdings.defer(() => contextBudget.used--)
  return { device, canvas, begin: size => device.resize(size), present() {}, dispose: () => holdings.dispose() }
}

function createShared(key: string, options: PixiRendererOptions): Shared {
  const holdings = new Holdings()
  const buffer = new SharedBuffer()
  try {
    const shared = {
      buffer,
      device: createDevice(buffer.canvas, buffer.standIn, options, holdings),
      dispose: () => holdings.dispose(),
    }
    sharedByOptions.set(key, shared)
    holdings.defer(() => sharedByOptions.delete(key))
    return shared
  } catch (error) {
    holdings.dispose()
    throw error
  }
}

function sharedSurface(canvas: HTMLCanvasElement, options: PixiRendererOptions, holdings: Holdings): PixiSurface {
  const key = JSON.stringify(Object.entries(options).sort())
  const { device, buffer } = holdings.own(sharedByOptions.get(key) ?? createShared(key, options))
  const resize = device.openScreen(holdings)
  holdings.defer(() => buffer.release(canvas))
  return {
    device,
    canvas,
    begin(size) {
      resize(size)
      buffer.grow()
    },
    present: () => buffer.copyTo(canvas),
    dispose: () => holdings.dispose(),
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
  const holdings = new Holdings()
  const create = context === 'shared' || (context === 'auto' && contextBudget.isSpent) ? sharedSurface : ownSurface
  try {
    const surface = create(canvas, { antialias: true, ...given }, holdings)
    await surface.device.ready
    return surface
  } catch (error) {
    holdings.dispose()
    throw error
  }
}
