import { peekText } from '../assets/files/peekText'
import { inspectImage } from '../assets/images/inspectImage'
import type { DisposableScope } from '../resources/DisposableScope'
import { replaceProperty, replaceValues } from './replaceProperty'

/** An image that has its file's size, and no pixels. */
class BlankBitmap {
  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  close(): void {}
}

function measureSvg(bytes: Uint8Array): BlankBitmap {
  const tag = /<svg[^>]*/.exec(peekText(bytes, 8192))?.[0] ?? ''
  const read = (name: string): string => new RegExp(`\\s${name}=["']([^"'%]*)["']`).exec(tag)?.[1] ?? ''
  const [, , boxWidth = 300, boxHeight = 150] = read('viewBox')
    .split(/[\s,]+/)
    .map(Number)
  return new BlankBitmap(parseFloat(read('width')) || boxWidth, parseFloat(read('height')) || boxHeight)
}

async function measure(file: Blob | Response): Promise<BlankBitmap> {
  const bytes = new Uint8Array(await file.arrayBuffer())
  const { kind, width, height } = inspectImage(bytes, '')
  if (kind === 'svg') return measureSvg(bytes)
  if (width && height) return new BlankBitmap(width, height)
  // Browsers also read BMP and AVIF, whose sizes `inspectImage` does not.
  if (/^(BM|.{4}ftypavi)/s.test(String.fromCharCode(...bytes.subarray(0, 12)))) return new BlankBitmap(1, 1)
  throw new Error('The file is not an image.')
}

async function loadElement(image: HTMLImageElement, url: string): Promise<void> {
  try {
    const { width, height } = await measure(await fetch(url))
    const values = { src: url, width, height, naturalWidth: width, naturalHeight: height, complete: true }
    for (const [key, value] of Object.entries(values)) Object.defineProperty(image, key, { value, writable: true })
    image.dispatchEvent(new Event('load'))
  } catch {
    image.dispatchEvent(new Event('error'))
  }
}

/** Lets a simulated DOM open images, until `disposables` is disposed. Image elements open only while `isInLoad`. */
export function stubImages(isInLoad: () => boolean, disposables: DisposableScope): void {
  const { prototype } = HTMLImageElement
  const { get, set } = Object.getOwnPropertyDescriptor(prototype, 'src')!
  replaceValues(globalThis, { createImageBitmap: measure, ImageBitmap: BlankBitmap }, disposables)
  replaceProperty(
    prototype,
    'src',
    {
      get,
      set(this: HTMLImageElement, url: string) {
        if (isInLoad()) void loadElement(this, url)
        else set!.call(this, url)
      },
    },
    disposables,
  )
}
