import { Box3, BufferAttribute, BufferGeometry, Sphere } from 'three'
import type { BMFont } from './BMFont'
import type { TextLayout } from './layoutText'
import { BOX_ADVANCE } from './shapeText'

/** Left, top, width and height. */
type Rectangle = readonly [number, number, number, number]

const STROKE = 0.06
const [LEFT, TOP, WIDTH, HEIGHT] = [0.08, -0.7, BOX_ADVANCE - 0.16, 0.7]
/** The sides of the box for a missing glyph, in ems from the pen on the baseline. */
const BOX_SIDES: Rectangle[] = [
  [LEFT, TOP, WIDTH, STROKE],
  [LEFT, -STROKE, WIDTH, STROKE],
  [LEFT, TOP + STROKE, STROKE, HEIGHT - 2 * STROKE],
  [LEFT + WIDTH - STROKE, TOP + STROKE, STROKE, HEIGHT - 2 * STROKE],
]
const CORNERS = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 0],
] as const

/** A quad for each glyph, in a group for each page, and one more group for the boxes of missing glyphs. */
export class GlyphGeometry extends BufferGeometry {
  /** `x` and `y` are the point of the layout that lies at the origin. Buffers are kept while they are large enough. */
  write(font: BMFont, layout: TextLayout, x: number, y: number, scale: number): void {
    const groups = Array.from({ length: font.pages.length + 1 }, (): { at: Rectangle; from: Rectangle }[] => [])
    for (const {
      cell: { glyph },
      x: pen,
      y: top,
    } of layout.marks) {
      if (!glyph) {
        for (const side of BOX_SIDES)
          groups.at(-1)!.push({
            at: [
              pen + side[0] * font.size,
              top + font.base + side[1] * font.size,
              side[2] * font.size,
              side[3] * font.size,
            ],
            from: side,
          })
      } else if (glyph.width && glyph.height) {
        groups[glyph.page]!.push({
          at: [pen + glyph.xOffset, top + glyph.yOffset, glyph.width, glyph.height],
          from: [glyph.x, glyph.y, glyph.width, glyph.height],
        })
      }
    }
    this.reserve(groups.reduce((sum, quads) => sum + quads.length, 0))
    const position = this.attributes.position as BufferAttribute
    const uv = this.attributes.uv as BufferAttribute
    let vertex = 0
    this.clearGroups()
    for (const [page, quads] of groups.entries()) {
      if (quads.length) this.addGroup(vertex * 1.5, quads.length * 6, page)
      const isFlipped = font.pages[page]?.flipY
      for (const { at, from } of quads) {
        for (const [across, down] of CORNERS) {
          const v = (from[1] + from[3] * down) / font.pageHeight
          position.setXY(vertex, (at[0] + at[2] * across - x) * scale, (y - at[1] - at[3] * down) * scale)
          uv.setXY(vertex++, (from[0] + from[2] * across) / font.pageWidth, isFlipped ? 1 - v : v)
        }
      }
    }
    // Spare vertices repeat the first, so that whoever measures the buffer finds the text's own bounds.
    for (let spare = vertex; spare < position.count; spare++)
      position.setXY(spare, vertex && position.getX(0), vertex && position.getY(0))
    position.needsUpdate = uv.needsUpdate = true
    this.setDrawRange(0, vertex * 1.5)
    this.boundingSphere = (this.boundingBox = new Box3().setFromBufferAttribute(position)).getBoundingSphere(
      new Sphere(),
    )
  }

  private reserve(quads: number): void {
    const room = (this.attributes.position?.count ?? 0) / 4
    if (room && quads <= room && quads * 8 + 16 > room) return
    const capacity = Math.max(8, Math.ceil(quads * 1.5))
    this.dispose()
    this.setAttribute('position', new BufferAttribute(new Float32Array(capacity * 12), 3))
    this.setAttribute('uv', new BufferAttribute(new Float32Array(capacity * 8), 2))
    this.setIndex(Array.from({ length: capacity * 6 }, (_, at) => Math.floor(at / 6) * 4 + [0, 1, 2, 0, 2, 3][at % 6]!))
  }
}
