import type { Mesh, Object3D } from 'three'

export type ShadowFlag = 'castShadow' | 'receiveShadow'

/** Sets a shadow flag on every mesh of a model. `undefined` puts back what the meshes had. */
export class ModelShadows {
  private readonly saved: Record<ShadowFlag, Map<Object3D, boolean>> = {
    castShadow: new Map(),
    receiveShadow: new Map(),
  }

  constructor(private readonly root: Object3D) {}

  set(flag: ShadowFlag, value: boolean | undefined): void {
    const saved = this.saved[flag]
    for (const [mesh, was] of saved) mesh[flag] = was
    saved.clear()
    if (value === undefined) return
    this.root.traverse(node => {
      if (!(node as Mesh).isMesh) return
      saved.set(node, node[flag])
      node[flag] = value
    })
  }
}
