import type { PixiNode } from '../../src/core/pixi/nodes/PixiNode'
import type { NodeKind } from '../shared/defineNodeComponent'
import { PixiComponentHost } from './PixiComponentHost'

export const pixiNodeKind: NodeKind<PixiNode> = { key: /* @__PURE__ */ Symbol('pixiNode'), canvasName: '<PixiCanvas>, or in a <PixiLayer> of a 3D canvas', Host: PixiComponentHost }
