import type { Material, Mesh, Object3D, Texture, WebGLRenderer } from 'three'

interface Program {
  program?: unknown
  diagnostics?: { runnable?: boolean }
}

/** A renderer's private record of a material. */
interface MaterialRecord {
  currentProgram?: Program
  programs?: Map<string, Program>
  uniforms?: { transmissionSamplerMap?: { value: Texture | null } }
}

function recordOf({ properties }: WebGLRenderer, material: Material): MaterialRecord | undefined {
  return properties?.has(material) ? (properties.get(material) as MaterialRecord) : undefined
}

/** Whether the program with which the renderer last drew a material did not compile or link. */
export function hasFailedProgram(renderer: WebGLRenderer, material: Material): boolean {
  return recordOf(renderer, material)?.currentProgram?.diagnostics?.runnable === false
}

/** Whether the renderer compiled this GL program for the material. */
export function usesProgram(renderer: WebGLRenderer, material: Material, glProgram: unknown): boolean {
  const programs = recordOf(renderer, material)?.programs?.values() ?? []
  return [...programs].some(({ program }) => program === glProgram)
}

/**
 * three keeps a full-size render target for each scene that has glass, and has no call to free it. On a shared
 * renderer it would outlive its canvas until garbage collection.
 */
export function freeTransmissionTarget(renderer: WebGLRenderer, scene: Object3D): void {
  scene.traverse(object => {
    for (const material of [(object as Mesh).material ?? []].flat()) {
      recordOf(renderer, material)?.uniforms?.transmissionSamplerMap?.value?.renderTarget?.dispose()
    }
  })
}
