import type { SceneNode } from '../../../src/core/three/objects/SceneNode'
import type { NodeKind } from '../../shared/props/defineNodeComponent'
import { warnOfMistakes } from '../../shared/props/warnOfMistakes'

declare const process: { env: { NODE_ENV?: string } }

const KNOWN_LISTENER =
  /^on(Mouseup|Click|Dblclick|Contextmenu|Wheel|Pointer(move|over|out|enter|leave|down|up|cancel))(Once|Capture|Passive)*$/i

function explainListener(key: string): string | undefined {
  if (KNOWN_LISTENER.test(key)) return undefined
  const event = key.slice('on'.length).toLowerCase()
  const remedy = /^(mouse|touch)/.test(event)
    ? 'Use its pointer counterpart, such as @pointerenter or @pointerdown.'
    : 'It has click, dblclick, contextmenu, wheel, the pointer events and error.'
  return `has no "${event}" event. ${remedy}`
}

export const sceneNodeKind: NodeKind<SceneNode> = {
  key: /* @__PURE__ */ Symbol('sceneNode'),
  canvasName: '<ThreeCanvas>',
  check:
    process.env.NODE_ENV === 'production'
      ? undefined
      : (name, vnode, object) => warnOfMistakes(name, vnode, object, explainListener),
}
