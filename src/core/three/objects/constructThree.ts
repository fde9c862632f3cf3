import { Mesh, type Object3D } from 'three'
import { forEachResource } from '../../shared/resources/forEachResource'
import type { DisposableScope } from '../../shared/resources/DisposableScope'
import type { Fields } from '../../shared/props/PropEngine'
import type { AnyClass } from '../../shared/props/TreeNode'
import { placeholders } from './placeholders'

const builtIn = new WeakSet<Object3D>()

/** Whether a child came from its parent's constructor. */
export const isBuiltIn = (child: Object3D): boolean => builtIn.has(child)

/**
 * Calls a constructor. What it made, such as a helper's geometry, goes to `disposables`; what it was given stays
 * borrowed.
 */
export function constructThree(
  Class: AnyClass,
  args: readonly unknown[],
  disposables: DisposableScope,
  isFurnished: boolean,
): Fields {
  // A mesh whose props bring a geometry and a material is spared making two of its own, which would double its cost.
  if (Class === Mesh && isFurnished && !args.length)
    return new Mesh(placeholders.geometry, placeholders.material) as unknown as Fields
  const object = new Class(...(args as never[]))
  const given = args.length ? new Set<object>() : undefined
  if (given) forEachResource(args, resource => given.add(resource))
  forEachResource(object, resource => {
    if (given?.has(resource)) disposables.retain(resource)
    else if (resource !== object) disposables.own(resource)
  })
  for (const child of (object as Partial<Object3D>).children ?? []) builtIn.add(child)
  return object as Fields
}
