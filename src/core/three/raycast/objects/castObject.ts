import {
  type InstancedMesh,
  type Intersection,
  type LOD,
  type Material,
  Mesh,
  Object3D,
  type Raycaster,
  type SkinnedMesh,
} from 'three'
import { isExcluded } from '../isExcluded'
import { castInstances } from './castInstances'
import { castMesh } from './castMesh'
import { castPosed } from './castPosed'
import { castWithThreshold } from './castWithThreshold'
import { inherits } from './inherits'
import { usesThreshold } from './usesThreshold'

const isVisible = (material: Material | undefined): boolean => !!material?.visible

function hasOnlyHiddenMaterials(object: Object3D): boolean {
  const { material } = object as { material?: Material | Material[] }
  return Array.isArray(material) ? !material.some(isVisible) : material?.visible === false
}

/** The level is chosen as in `LOD.raycast`, which would cast at it without a tree. */
function castLevel(lod: LOD, raycaster: Raycaster, hits: Intersection[]): void {
  const { x, y, z } = raycaster.ray.origin
  const e = lod.matrixWorld.elements
  const level = lod.getObjectForDistance(Math.sqrt((x - e[12]) ** 2 + (y - e[13]) ** 2 + (z - e[14]) ** 2))
  if (level && !isExcluded(level)) castObject(level, raycaster, hits)
}

function castAnyMesh(mesh: Mesh, raycaster: Raycaster, hits: Intersection[]): unknown {
  if (mesh.raycast === Mesh.prototype.raycast && mesh.getVertexPosition === Mesh.prototype.getVertexPosition) {
    return (mesh.morphTargetInfluences?.some(Boolean) ? castPosed : castMesh)(mesh, raycaster, hits)
  }
  if ((mesh as InstancedMesh).isInstancedMesh && inherits(mesh, 'raycast', Mesh))
    return castInstances(mesh as InstancedMesh, raycaster, hits)
  const skinned = mesh as SkinnedMesh
  if (
    skinned.isSkinnedMesh &&
    inherits(skinned, 'raycast', Mesh) &&
    inherits(skinned, 'getVertexPosition', Mesh) &&
    inherits(skinned, 'applyBoneTransform', Mesh)
  ) {
    return castPosed(mesh, raycaster, hits)
  }
  return mesh.raycast(raycaster, hits)
}

/** Does what `object.raycast` does, by the fastest way that gives the same hits. Returns what an override returns. */
export function castObject(object: Object3D, raycaster: Raycaster, hits: Intersection[]): unknown {
  if (hasOnlyHiddenMaterials(object)) return
  if ((object as Mesh).isMesh && (object as Mesh).material) return castAnyMesh(object as Mesh, raycaster, hits)
  if (usesThreshold(object)) return castWithThreshold(object, raycaster, hits)
  if ((object as LOD).isLOD && inherits(object, 'raycast', Object3D)) return castLevel(object as LOD, raycaster, hits)
  return object.raycast(raycaster, hits)
}
