import type { DisposableScope } from '../resources/DisposableScope'
import { DioramaError } from '../errors/DioramaError'
import { NullWebGL } from './NullWebGL'
import { replaceProperty, replaceValues } from './replaceProperty'

interface Sized {
  width: number
  height: number
}

const DRAWING_METHODS = `arc arcTo beginPath bezierCurveTo clearRect clip closePath drawImage ellipse fill fillRect
  fillText lineTo moveTo putImageData quadraticCurveTo rect reset resetTransform restore rotate roundRect save scale
  setLineDash setTransform stroke strokeRect strokeText transform translate`

/** A 2D context that draws nothing. Its pixels are transparent, and each letter is half as wide as the font is high. */
class Null2D {
  font: string = '10px sans-serif'

  constructor(readonly canvas: Sized) {
    for (const name of DRAWING_METHODS.split(/\s+/)) Object.assign(this, { [name]() {} })
    for (const kind of ['Linear', 'Radial', 'Conic']) {
      Object.assign(this, { [`create${kind}Gradient`]: () => ({ addColorStop() {} }) })
    }
  }

  createPattern(): Partial<CanvasPattern> {
    return { setTransform() {} }
  }

  createImageData(width: number, height: number): Partial<ImageData> {
    return { width, height, data: new Uint8ClampedArray(width * height * 4) }
  }

  getImageData(_x: number, _y: number, width: number, height: number): Partial<ImageData> {
    return this.createImageData(width, height)
  }

  measureText(text: string): Partial<TextMetrics> {
    const size = Number(/([\d.]+)px/.exec(this.font)?.[1] ?? 10)
    const width = (text.length * size) / 2
    return {
      width,
      actualBoundingBoxLeft: 0,
      actualBoundingBoxRight: width,
      actualBoundingBoxAscent: size * 0.8,
      actualBoundingBoxDescent: size * 0.2,
    }
  }
}

const contexts = new WeakMap<Sized, { type: string; context: object }>()

/** As in a browser, a canvas keeps the first kind of context that it gave. */
function getContext(this: Sized, type: string, attributes?: object): object | null {
  if (!contexts.has(this) && ['2d', 'webgl', 'webgl2'].includes(type)) {
    contexts.set(this, { type, context: type === '2d' ? new Null2D(this) : NullWebGL.create(this, attributes) })
  }
  const given = contexts.get(this)
  return given?.type === type ? given.context : null
}

function refusePicture(): never {
  throw new DioramaError('render-failed', 'A scene from mountScene has no pixels. Test its picture in a real browser.')
}

class NullOffscreenCanvas {
  readonly getContext: typeof getContext = getContext

  constructor(
    public width: number,
    public height: number,
  ) {}
}

class NullFontFace {
  constructor(readonly family: string) {}

  async load(): Promise<this> {
    return this
  }
}

/** Gives a simulated DOM canvases that accept all drawing and fill their parents, until `disposables` is disposed. */
export function stubCanvas(disposables: DisposableScope): void {
  const { prototype } = HTMLCanvasElement
  replaceValues(
    globalThis,
    {
      WebGL2RenderingContext: NullWebGL,
      WebGLRenderingContext: class {},
      CanvasRenderingContext2D: Null2D,
      OffscreenCanvas: NullOffscreenCanvas,
      FontFace: NullFontFace,
    },
    disposables,
  )
  if (!document.fonts) replaceValues(document, { fonts: new Set() }, disposables)
  replaceValues(
    prototype,
    {
      getContext,
      toBlob: refusePicture,
      setPointerCapture() {},
      releasePointerCapture() {},
      hasPointerCapture: () => false,
      getBoundingClientRect(this: HTMLElement) {
        return this.parentElement?.getBoundingClientRect() ?? new DOMRect()
      },
    },
    disposables,
  )
  for (const side of ['clientWidth', 'clientHeight'] as const) {
    replaceProperty(
      prototype,
      side,
      {
        get(this: HTMLElement) {
          return this.parentElement?.[side] ?? 0
        },
      },
      disposables,
    )
  }
}
