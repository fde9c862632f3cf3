import { type MeshBasicMaterial, ShaderLib, type ShaderMaterial } from 'three'

/** A piece of three's GLSL, and what takes its place. */
type Edit = readonly [original: string, replacement: string]

const MAP_CHUNK = '#include <map_fragment>'

/** Makes all the edits, or none if a piece is no longer in the shader. Returns whether it made them. */
export function editFragmentShader(material: ShaderMaterial | undefined, edits: readonly Edit[]): boolean {
  if (!material || !edits.every(([original]) => material.fragmentShader.includes(original))) return false
  for (const edit of edits) material.fragmentShader = material.fragmentShader.replace(...edit)
  return true
}

/** Runs a statement after the material's own fragment shader, whatever that says. */
export function appendToFragmentShader(material: ShaderMaterial, statement: string): void {
  material.fragmentShader = `#define main originalMain
${material.fragmentShader}
#undef main
void main() {
  originalMain();
  ${statement}
}`
}

/** Has a basic material read its map with other GLSL, which sees `map`, `vMapUv` and `diffuseColor`, if it can. */
export function replaceMapLookup(material: MeshBasicMaterial, glsl: string): boolean {
  if (!ShaderLib.basic?.fragmentShader.includes(MAP_CHUNK)) return false
  material.onBeforeCompile = shader => {
    shader.fragmentShader = shader.fragmentShader.replace(MAP_CHUNK, glsl)
  }
  material.customProgramCacheKey = () => glsl
  return true
}
