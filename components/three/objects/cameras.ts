import { OrthographicCamera, PerspectiveCamera } from 'three'
import { defineThree, type ThreeComponent } from './defineThree'

/** A camera whose aspect ratio follows the canvas. */
export const ThreePerspectiveCamera: ThreeComponent<typeof PerspectiveCamera> = /* @__PURE__ */ defineThree(
  PerspectiveCamera,
  { name: 'ThreePerspectiveCamera' },
)
/** A camera that shows from `bottom` to `top`, as wide as the canvas makes it. */
export const ThreeOrthographicCamera: ThreeComponent<typeof OrthographicCamera> = /* @__PURE__ */ defineThree(
  OrthographicCamera,
  { name: 'ThreeOrthographicCamera' },
)
