import { type Disposable, own, release, retain } from './ownership'

/** One user's shares in resources, given back together. The library's only way of freeing things. */
export class Holdings implements Disposable {
  private shares: Disposable[] = []

  /** Holds something that the library made: it is disposed when its last holder lets go. */
  own<T extends Disposable>(resource: T): T {
    own(resource)
    this.shares.push(resource)
    return resource
  }

  /** Keeps something alive if the library made it, and leaves it alone if the user did. */
  retain(resource: object): void {
    if (retain(resource)) this.shares.push(resource)
  }

  /** Holds a clean-up that has no object of its own, such as removing a listener. */
  defer(dispose: () => void): void {
    this.own({ dispose })
  }

  /** Gives every share back, newest first. The holdings can be used again. */
  dispose(): void {
    for (let share = this.shares.pop(); share; share = this.shares.pop()) release(share)
  }
}
