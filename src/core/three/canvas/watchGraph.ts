import type { Object3D } from 'three'

/** Calls back when anything is added to or removed from a scene, at any depth. Returns a function that stops. */
export function watchGraph(root: Object3D, onChange: () => void): () => void {
  function watch(object: Object3D): void {
    object.addEventListener('childadded', onAdded)
    object.addEventListener('childremoved', onRemoved)
  }
  function unwatch(object: Object3D): void {
    object.removeEventListener('childadded', onAdded)
    object.removeEventListener('childremoved', onRemoved)
  }
  function onAdded({ child }: { child: Object3D }): void {
    child.traverse(watch)
    onChange()
  }
  function onRemoved({ child }: { child: Object3D }): void {
    child.traverse(unwatch)
    onChange()
  }
  root.traverse(watch)
  return () => root.traverse(unwatch)
}
