import { WebGLRenderer } from 'three'
import { createContext } from './createContext'
import { destroyRenderer } from './destroyRenderer'
import type { RendererOptions } from './Surface'

const byOptions = new Map<string, SharedRenderer>()

/**
 * One context for many canvases. Reallocating its buffer for each would be slow, so it only grows, and each picture is
 * drawn into its bottom-left corner. three is given a stand-in canvas to resize: it then believes in each picture's
 * size, which point sizes, transmission and post-processing all read.
 */
export class SharedRenderer {
  readonly buffer: HTMLCanvasElement = document.createElement('canvas')
  readonly renderer: WebGLRenderer

  private constructor(options: RendererOptions, private readonly key: string) {
    const standIn = document.createElement('canvas')
    this.renderer = new WebGLRenderer({ ...options, canvas: standIn, context: createContext(this.buffer, options) })
    for (const type of ['webglcontextlost', 'webglcontextrestored']) {
      this.buffer.addEventListener(type, (event) => {
        if (!standIn.dispatchEvent(new Event(type, { cancelable: true }))) event.preventDefault()
      })
    }
  }

  /** The renderer for these options. Hold it with `Holdings.own`. */
  static get(options: RendererOptions): SharedRenderer {
    const key = JSON.stringify(Object.entries(options).sort())
    const shared = byOptions.get(key) ?? new SharedRenderer(options, key)
    byOptions.set(key, shared)
    return shared
  }

  /** Makes room for the renderer's present size. */
  grow(): void {
    const { width, height } = this.renderer.domElement
    if (this.buffer.width < width) this.buffer.width = width
    if (this.buffer.height < height) this.buffer.height = height
  }

  /** Gives the buffer's memory back; the next draws grow it to what is still needed. */
  shrink(): void {
    this.buffer.width = this.buffer.height = 1
  }

  dispose(): void {
    byOptions.delete(this.key)
    destroyRenderer(this.renderer)
  }
}
