// Writes playground/assets/robot.glb: a model with named parts, three clips and three material variants.
import { writeFileSync } from 'node:fs'
import {
  AnimationClip,
  CapsuleGeometry,
  CylinderGeometry,
  Euler,
  Group,
  Mesh,
  MeshPhysicalMaterial,
  MeshStandardMaterial,
  Quaternion,
  QuaternionKeyframeTrack,
  SphereGeometry,
  TorusGeometry,
  VectorKeyframeTrack,
} from 'three'
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js'
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js'
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js'

// The exporter's one need of a browser.
globalThis.FileReader = class {
  async readAsArrayBuffer(blob) {
    this.result = await blob.arrayBuffer()
    this.onloadend()
  }
}

const VARIANTS = { Mint: '#42b883', Coral: '#f0654f', Midnight: '#2b3a67' }
const paints = Object.values(VARIANTS).map(
  color => new MeshPhysicalMaterial({ name: 'Paint', color, roughness: 0.45, clearcoat: 0.6, clearcoatRoughness: 0.2 }),
)
const [paint] = paints
const shell = new MeshStandardMaterial({ name: 'Shell', color: '#e6e3dc', roughness: 0.4 })
const steel = new MeshStandardMaterial({ name: 'Steel', color: '#9aa1ab', metalness: 1, roughness: 0.3 })
const glass = new MeshStandardMaterial({ name: 'Glass', color: '#11151c', roughness: 0.15 })
const glow = new MeshStandardMaterial({ name: 'Glow', color: '#000', emissive: '#8ff0ff' })

const rounded = (width, height, depth, radius) =>
  mergeVertices(new RoundedBoxGeometry(width, height, depth, 4, radius).deleteAttribute('uv'))
const capsule = (radius, length) => new CapsuleGeometry(radius, length, 6, 16)
const ball = radius => new SphereGeometry(radius, 20, 12)

function named(object, name, position, children = []) {
  object.name = name
  object.position.set(...position)
  for (const child of children) object.add(child)
  return object
}
const part = (name, geometry, material, position) =>
  named(new Mesh(geometry.deleteAttribute('uv'), material), name, position)
const joint = (name, position, children) => named(new Group(), name, position, children)
const pair = make => [make('Left', 1), make('Right', -1)]

const robot = joint(
  'Robot',
  [0, 0, 0],
  [
    joint(
      'Body',
      [0, 0.78, 0],
      [
        part('Torso', rounded(0.78, 0.7, 0.56, 0.17), paint, [0, 0, 0]),
        part('Chest', rounded(0.44, 0.32, 0.1, 0.05), shell, [0, 0.02, 0.25]),
        part('Core', new TorusGeometry(0.07, 0.02, 10, 28), glow, [0, 0.02, 0.3]),
        part('Pack', rounded(0.5, 0.46, 0.2, 0.07), shell, [0, 0.02, -0.32]),
        part('Neck', new CylinderGeometry(0.13, 0.15, 0.14, 24), steel, [0, 0.39, 0]),
        joint(
          'Head',
          [0, 0.44, 0],
          [
            part('Helmet', rounded(0.98, 0.68, 0.7, 0.22), shell, [0, 0.34, 0]),
            part('Visor', rounded(0.74, 0.42, 0.3, 0.14), glass, [0, 0.33, 0.23]),
            part('Antenna', new CylinderGeometry(0.016, 0.016, 0.24, 10), steel, [0, 0.78, 0]),
            part('Beacon', ball(0.06), paint, [0, 0.92, 0]),
            ...pair((side, x) =>
              part(`${side}Eye`, capsule(0.045, 0.07).scale(1, 1, 0.4), glow, [x * 0.16, 0.34, 0.375]),
            ),
            ...pair((side, x) =>
              part(`${side}Ear`, new CylinderGeometry(0.14, 0.14, 0.1, 28).rotateZ(Math.PI / 2), paint, [
                x * 0.51,
                0.33,
                0,
              ]),
            ),
          ],
        ),
        ...pair((side, x) =>
          joint(
            `${side}Arm`,
            [x * 0.46, 0.2, 0],
            [
              part(`${side}Shoulder`, ball(0.1), steel, [0, 0, 0]),
              part(`${side}Sleeve`, capsule(0.085, 0.24), shell, [x * 0.02, -0.24, 0]),
              part(`${side}Hand`, ball(0.11), paint, [x * 0.02, -0.5, 0]),
            ],
          ),
        ),
      ],
    ),
    ...pair((side, x) =>
      joint(
        `${side}Leg`,
        [x * 0.2, 0.5, 0],
        [
          part(`${side}Shin`, capsule(0.08, 0.3), steel, [0, -0.15, 0]),
          part(`${side}Foot`, rounded(0.28, 0.18, 0.42, 0.08), shell, [0, -0.41, 0.05]),
        ],
      ),
    ),
  ],
)

/** A looping clip from functions of the phase, which runs from 0 to 2π. */
function clip(name, seconds, lift, turns) {
  const phases = Array.from({ length: 33 }, (_, i) => (i / 32) * 2 * Math.PI)
  const times = phases.map(phase => (phase / (2 * Math.PI)) * seconds)
  const turn = ([node, angles]) =>
    new QuaternionKeyframeTrack(
      `${node}.quaternion`,
      times,
      phases.flatMap(phase => new Quaternion().setFromEuler(new Euler(...angles(phase))).toArray()),
    )
  return new AnimationClip(name, seconds, [
    new VectorKeyframeTrack(
      'Body.position',
      times,
      phases.flatMap(phase => [0, 0.78 + lift(phase), 0]),
    ),
    ...Object.entries(turns).map(turn),
  ])
}
const { sin, cos } = Math
const animations = [
  clip('Idle', 4, t => sin(2 * t) * 0.012, {
    Head: t => [0, sin(t) * 0.25, 0],
    LeftArm: t => [0, 0, 0.14 + sin(2 * t) * 0.03],
    RightArm: t => [0, 0, -0.14 - sin(2 * t) * 0.03],
  }),
  clip('Wave', 1.6, t => sin(2 * t) * 0.01, {
    Head: t => [0, 0, 0.12 + sin(t) * 0.04],
    LeftArm: () => [0, 0, 0.14],
    RightArm: t => [-0.3, 0, -2.1 + sin(2 * t) * 0.35],
  }),
  clip('Walk', 0.9, t => cos(2 * t) * 0.02, {
    Head: t => [0, 0, sin(t) * 0.05],
    LeftArm: t => [-sin(t) * 0.7, 0, 0.14],
    RightArm: t => [sin(t) * 0.7, 0, -0.14],
    LeftLeg: t => [sin(t) * 0.5, 0, 0],
    RightLeg: t => [-sin(t) * 0.5, 0, 0],
  }),
]

const variantsPlugin = writer => ({
  async writeMesh(mesh, { primitives }) {
    if (mesh.material !== paint) return
    const mappings = []
    for (const [variant, material] of paints.entries())
      mappings.push({ material: await writer.processMaterialAsync(material, mesh.geometry), variants: [variant] })
    primitives[0].extensions = { KHR_materials_variants: { mappings } }
  },
  afterParse() {
    writer.extensionsUsed.KHR_materials_variants = true
    writer.json.extensions = { KHR_materials_variants: { variants: Object.keys(VARIANTS).map(name => ({ name })) } }
  },
})

const glb = await new GLTFExporter().register(variantsPlugin).parseAsync(robot, { binary: true, animations })
writeFileSync(new URL('../playground/assets/robot.glb', import.meta.url), new Uint8Array(glb))
