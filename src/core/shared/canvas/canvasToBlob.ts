import { DioramaError } from '../errors/DioramaError'

/** The file that a snapshot makes. */
export interface SnapshotOptions {
  /** Safari cannot write WebP, so there the snapshot rejects with `unsupported-format`. @default 'image/png' */
  type?: 'image/png' | 'image/jpeg' | 'image/webp'
  /** For JPEG and WebP, from 0 to 1. */
  quality?: number
}

/** Encodes what was just drawn. A WebGL canvas holds its picture only until the browser shows it. */
export async function canvasToBlob(
  canvas: HTMLCanvasElement | undefined,
  { type, quality }: SnapshotOptions,
): Promise<Blob> {
  const blob = canvas && (await new Promise<Blob | null>(resolve => canvas.toBlob(resolve, type, quality)))
  if (blob && type && blob.type !== type.toLowerCase()) {
    // A browser that lacks the encoder writes a PNG, and does not say so.
    const message = `This browser cannot write "${type}". Ask for "image/png" or "image/jpeg".`
    throw new DioramaError('unsupported-format', message)
  }
  if (blob) return blob
  throw new DioramaError(
    'render-failed',
    'There is no picture to take: the canvas is not mounted, has no size or has no context. Wait for its "ready" event.',
  )
}
