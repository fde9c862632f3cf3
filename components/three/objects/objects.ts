import { Group, InstancedMesh, LOD, Line, LineLoop, LineSegments, Mesh, Points, Sprite } from 'three'
import { defineThree, type ThreeComponent } from './defineThree'

/** Moves its children together. */
export const ThreeGroup: ThreeComponent<typeof Group> = /* @__PURE__ */ defineThree(Group, { name: 'ThreeGroup' })
/** Triangles: a geometry and a material, as props or children. */
export const ThreeMesh: ThreeComponent<typeof Mesh> = /* @__PURE__ */ defineThree(Mesh, { name: 'ThreeMesh' })
/** Many copies in one draw call. `args`: geometry, material, count. */
export const ThreeInstancedMesh: ThreeComponent<typeof InstancedMesh> = /* @__PURE__ */ defineThree(InstancedMesh, {
  name: 'ThreeInstancedMesh',
})
/** A dot at each vertex. */
export const ThreePoints: ThreeComponent<typeof Points> = /* @__PURE__ */ defineThree(Points, { name: 'ThreePoints' })
/** A line through the vertices. */
export const ThreeLine: ThreeComponent<typeof Line> = /* @__PURE__ */ defineThree(Line, { name: 'ThreeLine' })
/** A closed line through the vertices. */
export const ThreeLineLoop: ThreeComponent<typeof LineLoop> = /* @__PURE__ */ defineThree(LineLoop, {
  name: 'ThreeLineLoop',
})
/** A line between each pair of vertices. */
export const ThreeLineSegments: ThreeComponent<typeof LineSegments> = /* @__PURE__ */ defineThree(LineSegments, {
  name: 'ThreeLineSegments',
})
/** A quad that faces the camera. */
export const ThreeSprite: ThreeComponent<typeof Sprite> = /* @__PURE__ */ defineThree(Sprite, { name: 'ThreeSprite' })
/** Shows one child, chosen by the children's `lod-distance`. */
export const ThreeLOD: ThreeComponent<typeof LOD> = /* @__PURE__ */ defineThree(LOD, { name: 'ThreeLOD' })
