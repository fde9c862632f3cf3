import { isPixiEvent } from '../../../src/core/pixi/objects/isPixiEvent'
import type { PixiNode } from '../../../src/core/pixi/objects/PixiNode'
import { parseListenerKey } from '../../../src/core/shared/events/parseListenerKey'
import type { NodeKind } from '../../shared/props/defineNodeComponent'
import { warnOfMistakes } from '../../shared/props/warnOfMistakes'
import { PixiComponentHost } from './PixiComponentHost'

declare const process: { env: { NODE_ENV?: string } }

function explainListener(key: string): string | undefined {
  const { type } = parseListenerKey(key)
  if (isPixiEvent(type)) return undefined
  return `has no "${type}" event. It has Pixi's pointer events, such as @pointertap and @pointerdown, and error.`
}

export const pixiNodeKind: NodeKind<PixiNode> = {
  key: /* @__PURE__ */ Symbol('pixiNode'),
  canvasName: '<PixiCanvas>, or in a <PixiLayer> of a 3D canvas',
  Host: PixiComponentHost,
  check:
    process.env.NODE_ENV === 'production'
      ? undefined
      : (name, vnode, object) => warnOfMistakes(name, vnode, object, explainListener),
}
