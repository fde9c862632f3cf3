// Writes the playground's font: a BMFont in JSON whose one page, a distance field, is a data URL, so that a bundler
// sees one file.
import { writeFileSync } from 'node:fs'
import { strokes } from './demoFontStrokes.mjs'
import { encodePng } from './encodePng.mjs'

const SCALE = 2
const PEN = 1
const MARGIN = 3
const RANGE = 6
const PAGE = 512
const BASE = 19

function toPoints(stroke) {
  const numbers = stroke.match(/-?[\d.]+/g).map(Number)
  if (!stroke.includes('a'))
    return Array.from({ length: numbers.length / 2 }, (_, i) => numbers.slice(i * 2, i * 2 + 2))
  const [x, y, across, up, from, to] = numbers
  return Array.from({ length: 41 }, (_, i) => ((from + ((to - from) * i) / 40) * Math.PI) / 180).map(angle => [
    x + across * Math.cos(angle),
    y + up * Math.sin(angle),
  ])
}

function distanceTo([[ax, ay], [bx, by]], x, y) {
  const along = Math.min(
    Math.max(((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2), 0),
    1,
  )
  return Math.hypot(ax + (bx - ax) * along - x, ay + (by - ay) * along - y)
}

const field = new Float32Array(PAGE * PAGE)
const chars = [{ id: 32, x: 0, y: 0, width: 0, height: 0, xoffset: 0, yoffset: 0, xadvance: 6 * SCALE, page: 0 }]
let [x, y, bottom] = [0, 0, 0]
for (const [character, drawing] of Object.entries(strokes)) {
  const paths = drawing.split(';').map(toPoints)
  const lines = paths.flatMap(points => points.slice(1).map((point, i) => [points[i], point]))
  const [xs, ys] = [0, 1].map(axis => paths.flat().map(point => point[axis]))
  const [right, top] = [Math.max(...xs), Math.ceil(Math.max(...ys)) + MARGIN]
  const [width, height] = [Math.ceil(right + 2 * MARGIN) * SCALE, Math.ceil(top - Math.min(...ys) + MARGIN) * SCALE]
  if (x + width > PAGE) [x, y] = [0, bottom]
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const distance = Math.min(
        ...lines.map(line => distanceTo(line, (column + 0.5) / SCALE - MARGIN, top - (row + 0.5) / SCALE)),
      )
      field[(y + row) * PAGE + x + column] = 0.5 + ((PEN - distance) * SCALE) / RANGE
    }
  }
  chars.push({
    id: character.codePointAt(0),
    x,
    y,
    width,
    height,
    xoffset: (2 - MARGIN) * SCALE,
    yoffset: (BASE - PEN - top) * SCALE,
    xadvance: Math.round((right + 4) * SCALE),
    page: 0,
  })
  x += width
  bottom = Math.max(bottom, y + height)
}

const pairs = 'AV VA AW WA AY YA AT TA LT LY Ta Te To Tr Tu Ty Va Ve Vo Vu Wa We Wo Ya Yo r. r, y. y,'.split(' ')
writeFileSync(
  new URL('../playground/assets/font.json', import.meta.url),
  `${JSON.stringify({
    info: { face: 'Diorama Round', size: 22 * SCALE },
    common: { lineHeight: 26 * SCALE, base: BASE * SCALE, scaleW: PAGE, scaleH: bottom },
    distanceField: { fieldType: 'sdf', distanceRange: RANGE },
    chars,
    kernings: pairs.map(pair => ({ first: pair.codePointAt(0), second: pair.codePointAt(1), amount: -2 * SCALE })),
    pages: [
      `data:image/png;base64,${encodePng(PAGE, bottom, (column, row) => [field[row * PAGE + column]]).toString('base64')}`,
    ],
  })}\n`,
)
