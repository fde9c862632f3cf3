import { dispatchDispose, type Dispatcher } from '../../three/internals/disposeEvent'

/** Anything that holds memory outside the garbage collector's reach. */
export interface Disposable {
  dispose: () => void
}

interface References {
  count: number
  /** What the resource needs for as long as it lives. */
  needs: Disposable | undefined
}

/** The resources that the library made. What is not in here is borrowed, and is never disposed. */
const owned = new WeakMap<object, References>()

/** Counts a reference to a resource that the library made. `needs` is disposed after it. */
export function own(resource: object, needs?: Disposable): void {
  const references = owned.get(resource)
  if (!references) return void owned.set(resource, { count: 1, needs })
  references.count++
  references.needs ??= needs
}

export function isOwned(resource: object): boolean {
  return owned.has(resource)
}

/** Drops a reference, and disposes the resource with its last one. */
export function release(resource: object): void {
  const references = owned.get(resource)
  if (!references || --references.count > 0) return
  owned.delete(resource)
  const { dispose } = resource as Partial<Disposable>
  if (dispose) dispose.call(resource)
  else if ('isObject3D' in resource) dispatchDispose(resource as object as Dispatcher)
  references.needs?.dispose()
}
