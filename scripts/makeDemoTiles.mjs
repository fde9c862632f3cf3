// Writes the playground's tile atlas: one row of 16-pixel cells, each with its edge repeated once so that none bleeds.
import { writeFileSync } from 'node:fs'
import { encodePng } from './encodePng.mjs'

const SIDE = 16
const CELL = SIDE + 2
const CLEAR = [0, 0, 0, 0]
const SHADOW = [0, 0, 0, 0.25]

const rgb = hex => [hex >> 16, (hex >> 8) & 255, hex & 255, 255].map(value => value / 255)
const noise = (x, y, seed) => Math.abs(Math.sin(x * 12.99 + y * 78.23 + seed * 37.7) * 43758.55) % 1
const speckled = (base, speck, share, seed) => (x, y) => rgb(noise(x, y, seed) < share ? speck : base)
const waves = (base, crest) => (x, y) =>
  rgb((y === 4 && x > 1 && x < 6) || (y === 11 && x > 8 && x < 14) ? crest : base)
const grass = speckled(0x6abe5a, 0x5cae50, 0.14, 2)

function tree(x, y) {
  const crown = Math.hypot(x - 7.5, y - 6)
  if (crown < 6)
    return rgb(crown > 5 || x + y + noise(x, y, 5) * 4 > 18 ? 0x1f6b3e : noise(x, y, 6) < 0.2 ? 0x49a659 : 0x2f8a4a)
  if (x > 6 && x < 9 && y < 15 && y > 6) return rgb(0x6b4529)
  return Math.hypot((x - 7.5) / 2.5, y - 14) < 1.8 ? rgb(0x4e9847) : grass(x, y)
}

const hero = step => (x, at) => {
  const y = at + (step % 2)
  const across = Math.abs(x - 7.5)
  if (y === 6 && across === 1.5) return rgb(0x2b2233)
  if (y >= 1 && y < 5 && across < (y === 4 ? 5 : 1 + y)) return rgb(0xe2483d)
  if (y >= 5 && y < 8 && across < 3) return rgb(0xffd2a6)
  if (y >= 8 && y < 12 && across < 4) return rgb(across > 3 && y > 9 ? 0xffd2a6 : 0xffffff)
  if (y >= 12 && across > 1 && across < 3 && at < (step === (x < 8 ? 1 : 3) ? 13 : 15)) return rgb(0x35495e)
  return Math.hypot(across / 2.5, at - 14) < 1.8 ? SHADOW : CLEAR
}

const cells = [
  waves(0x2b6cb8, 0x3579c4),
  waves(0x3f95d8, 0x6db7ea),
  speckled(0xebd79b, 0xdcc586, 0.12, 1),
  grass,
  (x, y) => (noise(x, y, 3) < 0.035 ? rgb(x % 2 ? 0xfff3b0 : 0xf7a8c4) : grass(x, y)),
  tree,
  speckled(0x8d939c, 0x777d88, 0.3, 4),
  ...[0, 1, 2, 3].map(hero),
]
const inside = value => Math.min(Math.max(value - 1, 0), SIDE - 1)

writeFileSync(
  new URL('../playground/assets/tiles.png', import.meta.url),
  encodePng(CELL * cells.length, CELL, (x, y) => cells[Math.floor(x / CELL)](inside(x % CELL), inside(y))),
)
