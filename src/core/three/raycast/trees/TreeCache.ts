import type { EventDispatcher } from 'three'
import { TimeSlicedJob, type Steps } from './TimeSlicedJob'
import { GeometryVersion } from './GeometryVersion'

/** Longer than a frame, so that data which is changed or replaced every frame is never built for. */
const QUIET_MS = 100
/** After a change, the wait grows to about the cost of the build, which bounds the share of time that rebuilds take. */
const WAIT_MS_PER_ITEM = 0.001

type Disposing = Pick<EventDispatcher<{ dispose: object }>, 'addEventListener' | 'removeEventListener'>

interface Entry<Tree> {
  geometryVersion: GeometryVersion
  tree?: Tree
  /** The build for this version of the data: pending, done or failed. */
  build?: TimeSlicedJob
}

/** One kind of tree for each owner: built in the background, dropped when the owner changes or is disposed. */
export class TreeCache<Owner extends Disposing, Tree> {
  private readonly entries = new WeakMap<Owner, Entry<Tree>>()

  /** `describe` notes all that the tree depends on; `load` imports the code that builds it. */
  constructor(
    private readonly describe: (owner: Owner, geometryVersion: GeometryVersion) => void,
    private readonly load: () => Promise<(owner: Owner) => Steps<Tree>>,
  ) {}

  /** The tree for the owner as it is now. If there is none yet, one is ordered. */
  get(owner: Owner, itemCount: number): Tree | undefined {
    const known = this.entries.get(owner)
    const entry = known ?? this.add(owner)
    this.validate(owner, entry)
    entry.build ??= this.order(owner, entry, Math.max(QUIET_MS, known ? itemCount * WAIT_MS_PER_ITEM : 0))
    return entry.tree
  }

  private add(owner: Owner): Entry<Tree> {
    const entry: Entry<Tree> = { geometryVersion: new GeometryVersion() }
    const free = (): void => {
      owner.removeEventListener('dispose', free)
      entry.build?.stop()
      this.entries.delete(owner)
    }
    owner.addEventListener('dispose', free)
    this.entries.set(owner, entry)
    return entry
  }

  private validate(owner: Owner, entry: Entry<Tree>): boolean {
    this.describe(owner, entry.geometryVersion)
    if (!entry.geometryVersion.close()) return true
    entry.build?.stop()
    entry.build = entry.tree = undefined
    return false
  }

  private order(owner: Owner, entry: Entry<Tree>, delayMs: number): TimeSlicedJob {
    function* keep(steps: Steps<Tree>): Steps {
      entry.tree = yield* steps
    }
    return new TimeSlicedJob(
      delayMs,
      async () => keep((await this.load())(owner)),
      () => this.validate(owner, entry),
    )
  }
}
