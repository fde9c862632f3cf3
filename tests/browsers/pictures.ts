import { PNG } from 'pngjs'

/** Pixels a side. Averaging over a block hides how each browser smooths edges. */
const BLOCK = 8
/** How far the mean of a plain block may be off in any channel, out of 255, and still be the same. */
const SHADE = 10
/** A block of letters or sparks may be further off, by this share of its own range of brightness. */
const DETAIL = 0.15

function readBlock({ width, data }, left, top) {
  const mean = [0, 0, 0]
  const greens = []
  for (let y = top; y < top + BLOCK; y++) {
    for (let x = left; x < left + BLOCK; x++) {
      const offset = (y * width + x) * 4
      for (let channel = 0; channel < 3; channel++) mean[channel] += data[offset + channel] / BLOCK ** 2
      greens.push(data[offset + 1])
    }
  }
  return { mean, range: Math.max(...greens) - Math.min(...greens) }
}

function toRowsOfBlocks(png) {
  const image = PNG.sync.read(png)
  const starts = length => Array.from({ length: Math.floor(length / BLOCK) }, (_, index) => index * BLOCK)
  return starts(image.height).map(top => starts(image.width).map(left => readBlock(image, left, top)))
}

function differs({ mean }, expected) {
  return mean.some((value, channel) => Math.abs(value - expected.mean[channel]) > SHADE + DETAIL * expected.range)
}

/** Counts the blocks that differ from the first of their row, so that a sky's gradient is no content. */
const countContent = rows => rows.flatMap(row => row.filter(block => differs(block, row[0]))).length

/** Whether a picture is little more than a background. */
export const isBlank = png => countContent(toRowsOfBlocks(png)) < 20

/** How many blocks of a picture are not the reference's, as a share of those in which the reference has content. */
export function difference(png, reference) {
  const rows = toRowsOfBlocks(reference)
  const expected = rows.flat()
  const different = toRowsOfBlocks(png)
    .flat()
    .filter((block, index) => differs(block, expected[index]))
  return different.length / countContent(rows)
}

/** The edges of the area in which one channel (0 for red) is bright. */
export function boundsOf(png, channel) {
  const { width, data } = PNG.sync.read(png)
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    if (data[pixel * 4 + channel] < 128) continue
    const [x, y] = [pixel % width, Math.floor(pixel / width)]
    bounds.left = Math.min(bounds.left, x)
    bounds.top = Math.min(bounds.top, y)
    bounds.right = Math.max(bounds.right, x + 1)
    bounds.bottom = Math.max(bounds.bottom, y + 1)
  }
  return bounds
}
