/** The roughness whose highlight is as wide as that of a Blinn-Phong exponent. */
export function roughnessFromShininess(shininess: number): number {
  return (2 / (Math.max(shininess || 0, 0) + 2)) ** 0.25
}
