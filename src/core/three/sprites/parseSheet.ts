import { assetError } from '../../shared/assets/session/assetError'
import type { PackedFrame } from './SheetFrame'

interface Rectangle {
  x?: number
  y?: number
  w?: number
  h?: number
}
interface FrameJson {
  filename?: string
  frame?: Rectangle
  rotated?: boolean
  spriteSourceSize?: Rectangle
  sourceSize?: Rectangle
  duration?: number
}
interface TagJson {
  name: string
  from: number
  to: number
  direction?: string
}

/** The JSON of TexturePacker, Aseprite and Pixi. */
export interface SheetJson {
  frames?: FrameJson[] | Record<string, FrameJson>
  animations?: Record<string, string[]>
  meta?: { image?: string; frameTags?: TagJson[] }
}

export interface ParsedSheet {
  image: string
  frames: PackedFrame[]
  /** Frame indices by name. */
  animations: Map<string, number[]>
}

const REMEDY = "Export the sheet again as TexturePacker's or Aseprite's JSON."

function toFrame(name: string, json: FrameJson | null, url: string): PackedFrame {
  const { x, y, w, h } = json?.frame ?? {}
  const { x: left = 0, y: top = 0 } = json?.spriteSourceSize ?? {}
  const { w: fullWidth = w, h: fullHeight = h } = json?.sourceSize ?? {}
  if (
    ![x, y, w, h, fullWidth, fullHeight].every(value => Number.isFinite(value) && value! >= 0) ||
    !Number.isFinite(left + top)
  ) {
    throw assetError('parse-failed', url, `has a frame "${name}" without a sound rectangle. ${REMEDY}`)
  }
  const duration = json!.duration! > 0 ? json!.duration! / 1000 : undefined
  return {
    name,
    x: x!,
    y: y!,
    width: w!,
    height: h!,
    duration,
    isRotated: !!json!.rotated,
    left,
    top,
    fullWidth: fullWidth!,
    fullHeight: fullHeight!,
  }
}

function expandTag({ from, to, direction = 'forward' }: TagJson, count: number): number[] {
  if (!(Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to < count)) return [-1]
  const indices = Array.from({ length: to - from + 1 }, (_, step) =>
    direction.endsWith('reverse') ? to - step : from + step,
  )
  return direction.startsWith('pingpong') ? [...indices, ...indices.slice(1, -1).reverse()] : indices
}

/** Reads a sheet's JSON, with its frames as a list or by name. */
export function parseSheet(json: SheetJson | null, url: string): ParsedSheet {
  const entries = Object.entries(typeof json?.frames === 'object' ? (json.frames ?? {}) : {})
  const image = json?.meta?.image
  if (!entries.length || typeof image !== 'string')
    throw assetError(
      'parse-failed',
      url,
      `is no sprite sheet: it has no "${entries.length ? 'meta.image' : 'frames'}". ${REMEDY}`,
    )
  const frames = entries.map(([key, frame]) => toFrame(frame?.filename ?? key, frame, url))
  const indices = new Map(frames.map((frame, index) => [frame.name, index]))
  const animations = new Map<string, number[]>()
  for (const [name, names] of Object.entries(json!.animations ?? {}))
    animations.set(
      name,
      [names].flat().map(frame => indices.get(frame) ?? -1),
    )
  for (const tag of json!.meta!.frameTags ?? []) animations.set(tag.name, expandTag(tag, frames.length))
  for (const [name, list] of animations) {
    if (!list.length || list.includes(-1))
      throw assetError('parse-failed', url, `has an animation "${name}" with a frame that the sheet lacks. ${REMEDY}`)
  }
  return { image, frames, animations }
}
