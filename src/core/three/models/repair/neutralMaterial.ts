import { DoubleSide, MeshStandardMaterial } from 'three'

/** For a mesh with no material. Grey, to show on white and on black; two-sided, because scans are often open or inside out. */
export function neutralMaterial(name = ''): MeshStandardMaterial {
  return new MeshStandardMaterial({ name, color: 0xB4B4B4, roughness: 0.55, side: DoubleSide })
}
