import { Matrix4, type Object3D, Ray, type Raycaster } from 'three'

const inverse = /* @__PURE__ */ new Matrix4()
const ray = /* @__PURE__ */ new Ray()

/** The raycaster's ray in an object's own space. The next call overwrites it. */
export function toLocalRay(raycaster: Raycaster, object: Object3D): Ray {
  return ray.copy(raycaster.ray).applyMatrix4(inverse.copy(object.matrixWorld).invert())
}
