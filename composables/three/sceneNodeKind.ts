import type { SceneNode } from '../../src/core/scene/SceneNode'
import type { NodeKind } from '../shared/defineNodeComponent'

export const sceneNodeKind: NodeKind<SceneNode> = { key: /* @__PURE__ */ Symbol('sceneNode'), canvasName: 'ThreeCanvas' }
