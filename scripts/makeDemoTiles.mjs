// Writes the playground's tile atlas: one row of 16-pixel cells, each with its edge repeated once so that none bleeds.
import { writeFileSync } from 'node:fs'
import { encodePng } from './encodePng.mjs'

const SIDE = 16
const CELL = SIDE + 2
const CLEAR = [0, 0, 0, 0]
const SHADOW = [0, 0, 0, 0.25]

const rgb = hex => [hex >> 16, hex >> 8 & 255, hex & 255, 255].map(value => value / 255)
const noise = (x, y, seed) => Math.abs(Math.sin(x * 12.99 + y * 78.23 + seed * 37.7) * 43758.55) % 1
const speckled = (base, speck, share, seed) => (x, y) => rgb(noise(x, y, seed) < share ? speck : base)
const waves = (base, crest) => (x, y) => rgb((y === 4 && x > 1 && x < 6) || (y === 11 && x > 8 && x < 14) ? crest : base)
const grass = speckled(0x6ABE5A, 0x5CAE50, 0.14, 2)

function tree(x, y) {
  const crown = Math.hypot(x - 7.5, y - 6)
  if (crown < 6) return rgb(crown > 5 || x + y + noise(x, y, 5) * 4 > 18 ? 0x1F6B3E : noise(x, y, 6) < 0.2 ? 0x49A659 : 0x2F8A4A)
  if (x > 6 && x < 9 && y < 15 && y > 6) return rgb(0x6B4529)
  return Math.hypot((x - 7.5) / 2.5, y - 14) < 1.8 ? rgb(0x4E9847) : grass(x, y)
}

const hero = step => (x, at) => {
  const y = at + step % 2
  const across = Math.abs(x - 7.5)
  if (y === 6 && across === 1.5) return rgb(0x2B2233)
  if (y >= 1 && y < 5 && across < (y === 4 ? 5 : 1 + y)) return rgb(0xE2483D)
  if (y >= 5 && y < 8 && across < 3) return rgb(0xFFD2A6)
  if (y >= 8 && y < 12 && across < 4) return rgb(across > 3 && y > 9 ? 0xFFD2A6 : 0xFFFFFF)
  if (y >= 12 && across > 1 && across < 3 && at < (step === (x < 8 ? 1 : 3) ? 13 : 15)) return rgb(0x35495E)
  return Math.hypot(across / 2.5, at - 14) < 1.8 ? SHADOW : CLEAR
}

const cells = [
  waves(0x2B6CB8, 0x3579C4),
  waves(0x3F95D8, 0x6DB7EA),
  speckled(0xEBD79B, 0xDCC586, 0.12, 1),
  grass,
  (x, y) => noise(x, y, 3) < 0.035 ? rgb(x % 2 ? 0xFFF3B0 : 0xF7A8C4) : grass(x, y),
  tree,
  speckled(0x8D939C, 0x777D88, 0.3, 4),
  ...[0, 1, 2, 3].map(hero),
]
const inside = value => Math.min(Math.max(value - 1, 0), SIDE - 1)

writeFileSync(new URL('../playground/assets/tiles.png', import.meta.url), encodePng(CELL * cells.length, CELL, (x, y) => cells[Math.floor(x / CELL)](inside(x % CELL), inside(y))))
