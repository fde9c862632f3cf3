import type { SceneComponent } from '../../../composables/shared/props/SceneComponent'
import { camera3D, type Camera3D } from '../../../src/core/pixi/perspective/Camera3D'
import { definePerspective, type PosedProps } from './definePerspective'

/** Shows its children in perspective, about its own `x` and `y`. What lies at z = 0 looks as it does in plain Pixi. */
export const PixiCamera3D = /* @__PURE__ */ definePerspective('PixiCamera3D', camera3D) as SceneComponent<
  PosedProps<Camera3D>,
  Camera3D
>
