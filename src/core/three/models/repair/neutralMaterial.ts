import { DoubleSide, MeshStandardMaterial } from 'three'

/**
 * For a mesh with no material. Grey, to show on white and on black; two-sided, because scans are often open or inside
 * out.
 */
export function neutralMaterial(name = ''): MeshStandardMaterial {
  return new MeshStandardMaterial({ name, color: 0xb4b4b4, roughness: 0.55, side: DoubleSide })
}
