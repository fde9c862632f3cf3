import type { WebGLRenderer } from 'three'
import { createRenderer } from '../internals/createRenderer'
import { createContext } from '../../shared/canvas/createContext'
import { destroyRenderer } from './destroyRenderer'
import { forwardContextEvents } from '../../shared/canvas/forwardContextEvents'
import { SharedBuffer } from '../../shared/canvas/SharedBuffer'
import type { RendererOptions } from './Surface'

const byOptions = new Map<string, SharedRenderer>()

/** One three renderer for many canvases. */
export class SharedRenderer {
  readonly buffer: SharedBuffer = new SharedBuffer()
  readonly renderer: WebGLRenderer
  private readonly stopForwarding: () => void

  private constructor(
    options: RendererOptions,
    private readonly key: string,
  ) {
    const { canvas, standIn } = this.buffer
    this.renderer = createRenderer({ ...options, canvas: standIn, context: createContext(canvas, options) })
    this.stopForwarding = forwardContextEvents(canvas, standIn)
  }

  /** The renderer for these options. Hold it with `DisposableScope.own`. */
  static get(options: RendererOptions): SharedRenderer {
    const key = JSON.stringify(Object.entries(options).sort())
    const shared = byOptions.get(key) ?? new SharedRenderer(options, key)
    byOptions.set(key, shared)
    return shared
  }

  dispose(): void {
    byOptions.delete(this.key)
    this.stopForwarding()
    destroyRenderer(this.renderer)
  }
}
