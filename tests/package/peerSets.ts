import lock from '../../package-lock.json'
import library from '../../package.json'

/** The version of a package that the project's lock file has. */
export const locked = (name: string): string => lock.packages[`node_modules/${name}`].version

const lowest = (name: string): string => /\d+\.\d+\.\d+/.exec(library.peerDependencies[name])![0]

/** Which version of each peer an app is installed with. */
export const PEER_SETS = {
  /** The lowest that the package claims. */
  oldest: lowest,
  /** The latest stable releases, which the project is developed on. */
  newest: locked,
  /** The same, on the pre-release of Vue. */
  'vue-next': (name: string) => locked(name === 'vue' ? 'vue-next' : name),
}

export type PeerSet = keyof typeof PEER_SETS
