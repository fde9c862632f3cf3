import manifest from '../package.json' with { type: 'json' }

/** The other versions of peers that are installed under an alias, such as `three-oldest`, and the peer of each. */
const PEER_OF = new Map(
  Object.entries(manifest.devDependencies)
    .filter(([, version]) => version.startsWith('npm:'))
    .map(([alias, version]) => [alias, version.slice('npm:'.length, version.lastIndexOf('@'))]),
)

/** The aliases that `DIORAMA_PEERS` lists, with commas between them. */
export const swappedPeers = (process.env.DIORAMA_PEERS ?? '').split(',').filter(Boolean)

/** Vite aliases that send every import of a peer to the version installed under one of these names. */
export function swapPeers(aliases = swappedPeers) {
  return aliases.map(alias => {
    const peer = PEER_OF.get(alias)
    if (!peer) throw new Error(`DIORAMA_PEERS has "${alias}". Choose from ${[...PEER_OF.keys()].join(', ')}.`)
    return { find: new RegExp(`^${peer.replace('.', '\\.')}(?=/|$)`), replacement: alias }
  })
}
