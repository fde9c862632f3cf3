import type { Container } from 'pixi.js'
import { markStructureChanged } from './renderGroups'

type Side = 'width' | 'height'
type StoredLengths = Partial<Record<`_${Side}`, number>>

/** Pixi's display status of a container that is visible, renderable and not culled. */
export const SHOWN = 7

/** What a container itself draws, such as `sprite`, `text` or `particle`. A plain container draws nothing. */
export const viewKind = (container: Container): string | undefined => container.renderPipeId

/** Whether a container counts for its parent's bounds. A mask does not. */
export const countsForBounds = (container: Container): boolean => container.visible && container.measurable

/** Whether Pixi would draw a child in its place among its siblings. A mask and what a render layer took are not. */
export function isDrawnInPlace(child: Container): boolean {
  return child.globalDisplayStatus === SHOWN && child.includeInBuild && !child.parentRenderLayer
}

/** Whether a container and all above it are shown, as of the present draw. */
export const isShown = (container: Container): boolean => container.globalDisplayStatus === SHOWN

/** Whether a container has a filter or a mask. */
export const hasEffects = (container: Container): boolean => !container.isSimple

/** A count that goes up when a container moves. It is 0 for one that has never been changed. */
export const changeCount = (container: Container): number => container._didContainerChangeTick

/** Tells Pixi's caches, and a canvas that looks for changes, of one that they cannot see. */
export function markChanged(container: Container): void {
  container._didViewChangeTick++
  markStructureChanged(container)
}

/** Call after reordering `children` in place. Pixi's own `setChildIndex` would make a whole sort quadratic. */
export function markReordered(container: Container): void {
  container.sortDirty = container.sortableChildren
  markStructureChanged(container)
}

/** Adds a child to any container, without Pixi's warning that a sprite or another view should have none. */
export function addChildQuietly(parent: Container, child: Container): void {
  const { allowChildren } = parent
  parent.allowChildren = true
  parent.addChild(child)
  parent.allowChildren = allowChildren
}

/** The width or height that a sprite was given, which it keeps through a change of texture. */
export function storedLength(container: Container, side: Side): number | undefined {
  return (container as StoredLengths)[`_${side}`]
}

/** Pixi's setters cannot make a sprite forget a length that it was given. This can. */
export function setStoredLength(container: Container, side: Side, length: number | undefined): void {
  ;(container as StoredLengths)[`_${side}`] = length
}
