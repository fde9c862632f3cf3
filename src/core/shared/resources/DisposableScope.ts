import { type Disposable, isOwned, own, release } from './ownership'

/** Retains resources, and releases them together. It is the library's only way of freeing things. */
export class DisposableScope implements Disposable {
  /** Resources, and clean-ups. Most scene objects have none, or one. */
  private items: object[] | undefined

  /** Holds something that the library made. When its last holder lets go it is disposed, and then what it `needs`. */
  own<T extends object>(resource: T, needs?: Disposable): T {
    own(resource, needs)
    this.add(resource)
    return resource
  }

  /** Keeps something alive if the library made it, and leaves it alone if the user did. */
  retain(resource: object): void {
    if (isOwned(resource)) this.own(resource)
  }

  /** Holds a clean-up that has no object of its own, such as removing a listener. */
  defer(dispose: () => void): void {
    this.add(dispose)
  }

  /** Releases all that it holds, newest first. The scope can be used again. */
  dispose(): void {
    for (let item = this.items?.pop(); item; item = this.items!.pop()) {
      if (typeof item === 'function' && !isOwned(item)) item()
      else release(item)
    }
  }

  private add(item: object): void {
    if (this.items) this.items.push(item)
    else this.items = [item]
  }
}
