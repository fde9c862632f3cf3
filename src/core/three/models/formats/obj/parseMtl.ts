import {
  ClampToEdgeWrapping,
  type Color,
  DoubleSide,
  MeshStandardMaterial,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
} from 'three'
import { roughnessFromShininess } from '../../repair/roughnessFromShininess'

type Statements = Map<string, string>
type LoadTexture = (reference: string) => Texture

const SLOTS = {
  map: ['map_kd'],
  emissiveMap: ['map_ke'],
  alphaMap: ['map_d'],
  normalMap: ['norm', 'map_kn'],
  bumpMap: ['map_bump', 'bump'],
  roughnessMap: ['map_pr'],
  metalnessMap: ['map_pm'],
}
const OPTION =
  /^-(?:(o|s|t|mm|bm|boost|texres)((?:\s+[-+.\d][-+.\de]*(?=\s)){1,3})|(blendu|blendv|cc|clamp|imfchan|type)\s+(\S+))\s+/i

function numbers(text = ''): number[] {
  return text
    .trim()
    .split(/\s+/)
    .map(word => Number.parseFloat(word.replace(',', '.')))
    .filter(Number.isFinite)
}

function readTexture(statement: string, load: LoadTexture): { texture: Texture; strength: number; reference: string } {
  const options = new Map<string, string>()
  let reference = statement
  for (let match = OPTION.exec(reference); match; match = OPTION.exec(reference)) {
    options.set((match[1] ?? match[3]!).toLowerCase(), match[2] ?? match[4]!)
    reference = reference.slice(match[0].length)
  }
  // 3ds Max puts the bump strength after the name.
  const [, name = reference, strength = options.get('bm')] = /^(.+?)\s+-bm\s+(\S+)$/.exec(reference) ?? []
  const texture = load(name)
  const [[repeatU = 1, repeatV = 1], [offsetU = 0, offsetV = 0]] = [
    numbers(options.get('s')),
    numbers(options.get('o')),
  ]
  texture.repeat.set(repeatU, repeatV)
  texture.offset.set(offsetU, offsetV)
  texture.wrapS = texture.wrapT = options.get('clamp') === 'on' ? ClampToEdgeWrapping : RepeatWrapping
  return { texture, strength: numbers(strength)[0] ?? 1, reference: name }
}

function setColor(color: Color, statement?: string): void {
  const [red, green = red, blue = red] = numbers(statement)
  if (red !== undefined) color.setRGB(red, green!, blue!, SRGBColorSpace)
}

function build(name: string, statements: Statements, load: LoadTexture): MeshStandardMaterial {
  const number = (key: string): number | undefined => numbers(statements.get(key))[0]
  const material = new MeshStandardMaterial({ name, side: DoubleSide })
  setColor(material.color, statements.get('kd'))
  setColor(material.emissive, statements.get('ke'))
  const isMatte = !numbers(statements.get('ks')).some(Boolean)
  material.roughness =
    number('pr') ?? (isMatte || statements.has('map_pr') ? 1 : roughnessFromShininess(number('ns') ?? 30))
  material.metalness = number('pm') ?? Number(statements.has('map_pm'))
  // Exporters disagree on which end of Tr is opaque, and nobody ships an invisible surface.
  material.opacity = (number('d') ?? 1 - (number('tr') ?? 0)) || 1

  for (const [slot, keys] of Object.entries(SLOTS)) {
    const statement = keys.map(key => statements.get(key)).find(Boolean)
    if (!statement) continue
    const { texture, strength, reference } = readTexture(statement, load)
    if (slot === 'map' || slot === 'emissiveMap') texture.colorSpace = SRGBColorSpace
    if (slot === 'bumpMap') material.bumpScale = strength
    // Blender writes normal maps as bump maps; only the name tells.
    const isNormalMap = slot === 'bumpMap' && !material.normalMap && /normal|[_-](n|nor|nrm|ddn)[._-]/i.test(reference)
    Object.assign(material, { [isNormalMap ? 'normalMap' : slot]: texture })
  }
  if (material.emissiveMap && material.emissive.getHex() === 0) material.emissive.set(0xffffff)
  material.transparent = material.opacity < 1 || material.alphaMap !== null
  return material
}

/**
 * Reads an MTL file as physically based materials. three's MTLLoader makes Phong ones, and takes most map options for
 * file names.
 */
export function parseMtl(text: string, load: LoadTexture): Map<string, MeshStandardMaterial> {
  const definitions = new Map<string, Statements>()
  let current: Statements | undefined
  for (const line of text.split('\n')) {
    const [, key, value = ''] = /^(\w+)(?:\s+(.*))?$/.exec(line.trim()) ?? []
    if (key?.toLowerCase() === 'newmtl') definitions.set(value, (current = new Map()))
    else if (key) current?.set(key.toLowerCase(), value)
  }
  return new Map([...definitions].map(([name, statements]) => [name, build(name, statements, load)]))
}
