// Writes the playground's sprite sheet: half a turn of a coin, in 4 × 3 frames.
import { writeFileSync } from 'node:fs'
import { encodePng } from './encodePng.mjs'

const SIDE = 64
const GOLD = [1, 0.78, 0.2]

/** The coin's brightness at a point from -1 to 1, or 0 beside it. */
function shade(x, y, turn) {
  const squash = Math.max(Math.abs(Math.cos(turn)), 0.04)
  const shift = Math.sin(turn) * 0.1 * Math.sign(Math.cos(turn))
  const across = (x - shift) / squash
  const radius = Math.hypot(across, y)
  const isMark = Math.sqrt(Math.abs(across)) + Math.sqrt(Math.abs(y)) < 0.76
  if (radius < 0.88) return (radius > 0.72 || isMark ? 1 : 0.82) * (0.85 + 0.15 * squash)
  return Math.hypot(Math.max(Math.abs(x) - Math.abs(shift), 0) / squash, y) < 0.88 ? 0.6 : 0
}

writeFileSync(
  new URL('../playground/assets/coin.png', import.meta.url),
  encodePng(SIDE * 4, SIDE * 3, (x, y) => {
    const turn = ((Math.floor(y / SIDE) * 4 + Math.floor(x / SIDE)) / 12) * Math.PI
    const samples = Array.from({ length: 16 }, (_, i) =>
      shade((((x % SIDE) + (i % 4) / 4) / SIDE) * 2 - 1, (((y % SIDE) + (i >> 2) / 4) / SIDE) * 2 - 1, turn),
    ).filter(Boolean)
    const brightness = samples.length ? samples.reduce((sum, value) => sum + value) / samples.length : 0.8
    return [...GOLD.map(channel => channel * brightness), samples.length / 16]
  }),
)
