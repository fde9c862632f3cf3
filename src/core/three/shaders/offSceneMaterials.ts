import type { Material } from 'three'
import type { Stage } from '../canvas/Stage'

/** What a stage draws with beside its scene's materials, where the source of a failed shader is also looked for. */
export const offSceneMaterials: WeakMap<Stage, () => Material[]> = /* @__PURE__ */ new WeakMap()
