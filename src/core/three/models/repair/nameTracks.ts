import { type AnimationClip, type Object3D, PropertyBinding } from 'three'

const UUID_LENGTH = 36

/** Points tracks that address a node by its UUID at its name instead: a clone has the same names, but new UUIDs. */
export function nameTracks(root: Object3D, animations: AnimationClip[]): void {
  if (animations.length === 0) return
  const byUuid = new Map<string, Object3D>()
  const uses = new Map<string, number>()
  root.traverse(node => {
    byUuid.set(node.uuid, node)
    uses.set(node.name, (uses.get(node.name) ?? 0) + 1)
  })

  function uniqueName(node: Object3D): string {
    const base = PropertyBinding.sanitizeNodeName(node.name) || 'node'
    if (base === node.name && uses.get(base) === 1) return base
    let name = base
    for (let suffix = 1; uses.has(name); suffix++) name = `${base}_${suffix}`
    uses.set(node.name, uses.get(node.name)! - 1).set(name, 1)
    return (node.name = name)
  }

  for (const track of animations.flatMap(clip => clip.tracks)) {
    const node = byUuid.get(track.name.slice(0, UUID_LENGTH))
    if (node) track.name = uniqueName(node) + track.name.slice(UUID_LENGTH)
  }
}
