import type { SceneNode } from '../../../src/core/three/objects/SceneNode'
import type { NodeKind } from '../../shared/props/defineNodeComponent'
import { warnOfMistakes } from './warnOfMistakes'

declare const process: { env: { NODE_ENV?: string } }

export const sceneNodeKind: NodeKind<SceneNode> = {
  key: /* @__PURE__ */ Symbol('sceneNode'),
  canvasName: '<ThreeCanvas>',
  check: process.env.NODE_ENV === 'production' ? undefined : warnOfMistakes,
}
