import type { PixiNode } from '../../../src/core/pixi/objects/PixiNode'
import type { NodeKind } from '../../shared/props/defineNodeComponent'
import { PixiComponentHost } from './PixiComponentHost'
import { warnOfPixiMistakes } from './warnOfPixiMistakes'

declare const process: { env: { NODE_ENV?: string } }

export const pixiNodeKind: NodeKind<PixiNode> = {
  key: /* @__PURE__ */ Symbol('pixiNode'),
  canvasName: '<PixiCanvas>, or in a <PixiLayer> of a 3D canvas',
  Host: PixiComponentHost,
  check: process.env.NODE_ENV === 'production' ? undefined : warnOfPixiMistakes,
}
