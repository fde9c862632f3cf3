/** Words for +x, -x, +y, -y, +z and -z. */
const FACE_WORDS = [
  /^(px|posx|xpos|xp|positivex|right)$/,
  /^(nx|negx|xneg|xn|negativex|left)$/,
  /^(py|posy|ypos|yp|positivey|top|up)$/,
  /^(ny|negy|yneg|yn|negativey|bottom|down)$/,
  /^(pz|posz|zpos|zp|positivez|front)$/,
  /^(nz|negz|zneg|zn|negativez|back)$/,
]

function faceOf(name: string): number {
  const stem = name
    .replace(/\?.*/, '')
    .split(/[\\/]/)
    .at(-1)!
    .replace(/\.\w+$/, '')
    .replace(/%[\da-f]{2}/gi, ' ')
  const words = stem
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/(pos|neg|positive|negative)[-_ ]([xyz])(?![a-z])/, '$1$2')
    .split(/[^a-z]+/)
  return words.map(word => FACE_WORDS.findIndex(pattern => pattern.test(word))).findLast(face => face >= 0) ?? -1
}

/** The six items whose names tell one face each, as +x, -x, +y, -y, +z, -z; undefined if the names do not settle it. */
export function orderFaces<T>(items: readonly T[], nameOf: (item: T) => string | undefined): T[] | undefined {
  const faces = items.map(item => faceOf(nameOf(item) ?? ''))
  const matches = FACE_WORDS.map((_, face) => items.filter((_, index) => faces[index] === face))
  return matches.every(match => match.length === 1) ? matches.map(match => match[0]!) : undefined
}
