import type { Material, Mesh, Object3D, Texture, WebGLRenderer } from 'three'

interface MaterialProperties { uniforms?: { transmissionSamplerMap?: { value: Texture | null } } }

/**
 * three keeps a full-size render target for each scene that has glass, and has no call to free it. On a shared
 * renderer it would outlive its canvas until garbage collection. It is found through a material's private uniforms.
 */
export function freeTransmissionTarget(renderer: WebGLRenderer, scene: Object3D): void {
  scene.traverse((object) => {
    for (const material of [(object as Mesh).material ?? []].flat() as (Material & { transmission?: number })[]) {
      if (!material.transmission || !renderer.properties.has(material)) continue
      (renderer.properties.get(material) as MaterialProperties).uniforms?.transmissionSamplerMap?.value?.renderTarget?.dispose()
    }
  })
}
