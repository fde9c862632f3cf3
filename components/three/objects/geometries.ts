import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  CapsuleGeometry,
  CircleGeometry,
  ConeGeometry,
  CylinderGeometry,
  DodecahedronGeometry,
  EdgesGeometry,
  ExtrudeGeometry,
  IcosahedronGeometry,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  LatheGeometry,
  OctahedronGeometry,
  PlaneGeometry,
  PolyhedronGeometry,
  RingGeometry,
  ShapeGeometry,
  SphereGeometry,
  TetrahedronGeometry,
  TorusGeometry,
  TorusKnotGeometry,
  TubeGeometry,
  WireframeGeometry,
} from 'three'
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js'
import { defineThree, type ThreeComponent } from './defineThree'

/** three's `BoxGeometry`. `args` begin with: width, height, depth. */
export const ThreeBoxGeometry: ThreeComponent<typeof BoxGeometry> = /* @__PURE__ */ defineThree(BoxGeometry, {
  name: 'ThreeBoxGeometry',
})
/** three's `CapsuleGeometry`. `args` begin with: radius, height. */
export const ThreeCapsuleGeometry: ThreeComponent<typeof CapsuleGeometry> = /* @__PURE__ */ defineThree(
  CapsuleGeometry,
  { name: 'ThreeCapsuleGeometry' },
)
/** three's `CircleGeometry`. `args` begin with: radius, segments. */
export const ThreeCircleGeometry: ThreeComponent<typeof CircleGeometry> = /* @__PURE__ */ defineThree(CircleGeometry, {
  name: 'ThreeCircleGeometry',
})
/** three's `ConeGeometry`. `args` begin with: radius, height. */
export const ThreeConeGeometry: ThreeComponent<typeof ConeGeometry> = /* @__PURE__ */ defineThree(ConeGeometry, {
  name: 'ThreeConeGeometry',
})
/** three's `CylinderGeometry`. `args` begin with: top radius, bottom radius, height. */
export const ThreeCylinderGeometry: ThreeComponent<typeof CylinderGeometry> = /* @__PURE__ */ defineThree(
  CylinderGeometry,
  { name: 'ThreeCylinderGeometry' },
)
/** three's `DodecahedronGeometry`. `args` begin with: radius, detail. */
export const ThreeDodecahedronGeometry: ThreeComponent<typeof DodecahedronGeometry> = /* @__PURE__ */ defineThree(
  DodecahedronGeometry,
  { name: 'ThreeDodecahedronGeometry' },
)
/** three's `EdgesGeometry`. `args` begin with: geometry, threshold angle in degrees. */
export const ThreeEdgesGeometry: ThreeComponent<typeof EdgesGeometry> = /* @__PURE__ */ defineThree(EdgesGeometry, {
  name: 'ThreeEdgesGeometry',
})
/** three's `ExtrudeGeometry`. `args` begin with: shapes, options. */
export const ThreeExtrudeGeometry: ThreeComponent<typeof ExtrudeGeometry> = /* @__PURE__ */ defineThree(
  ExtrudeGeometry,
  { name: 'ThreeExtrudeGeometry' },
)
/** three's `IcosahedronGeometry`. `args` begin with: radius, detail. */
export const ThreeIcosahedronGeometry: ThreeComponent<typeof IcosahedronGeometry> = /* @__PURE__ */ defineThree(
  IcosahedronGeometry,
  { name: 'ThreeIcosahedronGeometry' },
)
/** three's `LatheGeometry`. `args` begin with: points, segments. */
export const ThreeLatheGeometry: ThreeComponent<typeof LatheGeometry> = /* @__PURE__ */ defineThree(LatheGeometry, {
  name: 'ThreeLatheGeometry',
})
/** three's `OctahedronGeometry`. `args` begin with: radius, detail. */
export const ThreeOctahedronGeometry: ThreeComponent<typeof OctahedronGeometry> = /* @__PURE__ */ defineThree(
  OctahedronGeometry,
  { name: 'ThreeOctahedronGeometry' },
)
/** three's `PlaneGeometry`. `args` begin with: width, height. */
export const ThreePlaneGeometry: ThreeComponent<typeof PlaneGeometry> = /* @__PURE__ */ defineThree(PlaneGeometry, {
  name: 'ThreePlaneGeometry',
})
/** three's `PolyhedronGeometry`. `args` begin with: vertices, indices, radius, detail. */
export const ThreePolyhedronGeometry: ThreeComponent<typeof PolyhedronGeometry> = /* @__PURE__ */ defineThree(
  PolyhedronGeometry,
  { name: 'ThreePolyhedronGeometry' },
)
/** three's `RingGeometry`. `args` begin with: inner radius, outer radius. */
export const ThreeRingGeometry: ThreeComponent<typeof RingGeometry> = /* @__PURE__ */ defineThree(RingGeometry, {
  name: 'ThreeRingGeometry',
})
/** three's `ShapeGeometry`. `args` begin with: shapes, curve segments. */
export const ThreeShapeGeometry: ThreeComponent<typeof ShapeGeometry> = /* @__PURE__ */ defineThree(ShapeGeometry, {
  name: 'ThreeShapeGeometry',
})
/** three's `SphereGeometry`. `args` begin with: radius, width segments, height segments. */
export const ThreeSphereGeometry: ThreeComponent<typeof SphereGeometry> = /* @__PURE__ */ defineThree(SphereGeometry, {
  name: 'ThreeSphereGeometry',
})
/** three's `TetrahedronGeometry`. `args` begin with: radius, detail. */
export const ThreeTetrahedronGeometry: ThreeComponent<typeof TetrahedronGeometry> = /* @__PURE__ */ defineThree(
  TetrahedronGeometry,
  { name: 'ThreeTetrahedronGeometry' },
)
/** three's `TorusGeometry`. `args` begin with: radius, tube radius. */
export const ThreeTorusGeometry: ThreeComponent<typeof TorusGeometry> = /* @__PURE__ */ defineThree(TorusGeometry, {
  name: 'ThreeTorusGeometry',
})
/** three's `TorusKnotGeometry`. `args` begin with: radius, tube radius. */
export const ThreeTorusKnotGeometry: ThreeComponent<typeof TorusKnotGeometry> = /* @__PURE__ */ defineThree(
  TorusKnotGeometry,
  { name: 'ThreeTorusKnotGeometry' },
)
/** three's `TubeGeometry`. `args` begin with: path, segments, radius. */
export const ThreeTubeGeometry: ThreeComponent<typeof TubeGeometry> = /* @__PURE__ */ defineThree(TubeGeometry, {
  name: 'ThreeTubeGeometry',
})
/** three's `WireframeGeometry`. `args` begin with: geometry. */
export const ThreeWireframeGeometry: ThreeComponent<typeof WireframeGeometry> = /* @__PURE__ */ defineThree(
  WireframeGeometry,
  { name: 'ThreeWireframeGeometry' },
)
/** A geometry of your own, from `ThreeBufferAttribute` children. */
export const ThreeBufferGeometry: ThreeComponent<typeof BufferGeometry> = /* @__PURE__ */ defineThree(BufferGeometry, {
  name: 'ThreeBufferGeometry',
})
/** One attribute of its parent geometry, named by `name`. `args`: typed array, item size. */
export const ThreeBufferAttribute: ThreeComponent<typeof BufferAttribute> = /* @__PURE__ */ defineThree(
  BufferAttribute,
  { name: 'ThreeBufferAttribute' },
)
/** A geometry that is drawn `instance-count` times. */
export const ThreeInstancedBufferGeometry: ThreeComponent<typeof InstancedBufferGeometry> = /* @__PURE__ */ defineThree(
  InstancedBufferGeometry,
  { name: 'ThreeInstancedBufferGeometry' },
)
/** An attribute with one item for each instance. */
export const ThreeInstancedBufferAttribute: ThreeComponent<typeof InstancedBufferAttribute> =
  /* @__PURE__ */ defineThree(InstancedBufferAttribute, { name: 'ThreeInstancedBufferAttribute' })
/** A box with round edges. `args`: width, height, depth, segments, radius. */
export const ThreeRoundedBoxGeometry: ThreeComponent<typeof RoundedBoxGeometry> = /* @__PURE__ */ defineThree(
  RoundedBoxGeometry,
  { name: 'ThreeRoundedBoxGeometry' },
)
