import { type Disposable, isOwned, own, release } from './ownership'

/** One user's shares in resources, given back together. The library's only way of freeing things. */
export class Holdings implements Disposable {
  /** Resources, and clean-ups. Most scene objects have none, or one. */
  private shares: object[] | undefined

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

  /** Gives every share back, newest first. The holdings can be used again. */
  dispose(): void {
    for (let share = this.shares?.pop(); share; share = this.shares!.pop()) {
      if (typeof share === 'function' && !isOwned(share)) share()
      else release(share)
    }
  }

  private add(share: object): void {
    if (this.shares) this.shares.push(share)
    else this.shares = [share]
  }
}
