/** Anything that holds memory outside the garbage collector's reach. */
export interface Disposable {
  dispose: () => void
}

/** Users of each resource that the library made. What is not in here is borrowed, and is never disposed. */
const users = new WeakMap<object, number>()

/** Takes a share in a resource that the library made. */
export function own(resource: Disposable): void {
  users.set(resource, (users.get(resource) ?? 0) + 1)
}

/** Takes a share in a resource if the library made it. Returns whether there is one to release. */
export function retain(resource: object): resource is Disposable {
  const count = users.get(resource)
  if (count !== undefined) users.set(resource, count + 1)
  return count !== undefined
}

/** Gives a share back, and disposes the resource with its last one. */
export function release(resource: Disposable): void {
  const count = users.get(resource)
  if (count === undefined) return
  if (count > 1) return void users.set(resource, count - 1)
  users.delete(resource)
  resource.dispose()
}
