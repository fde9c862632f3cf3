import type { Material, WebGLRenderer } from 'three'

interface Program { program: unknown, diagnostics?: { runnable: boolean } }

/** three's private record of a material's programs. */
export interface MaterialPrograms {
  currentProgram?: Program
  programs?: Map<string, Program>
}

/** What a renderer has compiled for a material, if anything. */
export function programsOf(renderer: WebGLRenderer, material: Material): MaterialPrograms | undefined {
  return renderer.properties.has(material) ? renderer.properties.get(material) as MaterialPrograms : undefined
}
