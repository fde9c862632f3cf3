import { RectAreaLight } from 'three'
import { defineNodeComponent } from '../../../composables/shared/props/defineNodeComponent'
import { sceneNodeKind } from '../../../composables/three/objects/sceneNodeKind'
import { AreaLightNode } from '../../../src/core/three/objects/AreaLightNode'
import type { ThreeComponent } from './defineThree'

/** Light from a rectangle, on standard and physical materials. three gives it no shadows. */
export const ThreeRectAreaLight = /* @__PURE__ */ defineNodeComponent(
  'ThreeRectAreaLight',
  sceneNodeKind,
  (parent, host) => new AreaLightNode('ThreeRectAreaLight', RectAreaLight, parent, host, parent.stage),
) as ThreeComponent<typeof RectAreaLight>
