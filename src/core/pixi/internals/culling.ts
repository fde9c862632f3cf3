import type { Container, GraphicsContext, InstructionSet, Renderer, RenderLayer } from 'pixi.js'
import { pixi } from '../canvas/loadPixi'
import { hasEffects, isDrawnInPlace, isShown } from './containers'
import { hasOnRender, markStructureChanged } from './renderGroups'

/** Which of a container's children are not culled. */
export interface ShownChildren {
  /** Whether its indices are still those of the container's `children`. */
  readonly isUsable: boolean
  /** The first index from this one on that is shown, or -1. */
  nextShown: (from: number) => number
}

let announcesEachChange: boolean | undefined

function testAnnouncements(): boolean {
  const { context } = new pixi.Graphics().clear()
  let hasAnnounced = false
  context
    .on('update', () => {
      hasAnnounced = true
    })
    .clear()
    .destroy()
  return hasAnnounced
}

/**
 * Pixi 8.16 announces no change to a drawing that it has yet to turn into triangles, which it never does for a culled
 * one. Without triangles the drawing can pass for clean, as Pixi then makes them in any case.
 */
function keepAnnouncing(context: GraphicsContext): void {
  announcesEachChange ??= testAnnouncements()
  if (announcesEachChange || !context.dirty) return
  context.unload()
  context.dirty = false
}

/**
 * Pixi notes a change to a view only while `didViewUpdate` is false, and clears that only by drawing it. So it is
 * cleared while a view is culled, for its growth to be noticed, and set when it returns, for Pixi to catch up.
 */
function markViews(container: Container, isChanged: boolean): void {
  if (container.renderGroup) return
  if (!isChanged && container instanceof pixi.Graphics) keepAnnouncing(container.context)
  if (container.renderPipeId) container.didViewUpdate = isChanged
  for (let i = 0; i < container.children.length; i++) markViews(container.children[i]!, isChanged)
}

export const isCulled = (container: Container): boolean => container.culled

/** Hides a container from the renderer, or shows it again. */
export function setCulled(container: Container, isHidden: boolean): void {
  if (container.destroyed || !(isHidden || container.culled)) return
  container.culled = isHidden
  markViews(container, !isHidden)
}

/** Whether Pixi would do nothing for this container but go through its children. */
function isPlain(container: Container): boolean {
  const { collectRenderables, collectRenderablesSimple } = pixi.Container.prototype
  return (
    !hasEffects(container) &&
    isDrawnInPlace(container) &&
    container.collectRenderables === collectRenderables &&
    container.collectRenderablesSimple === collectRenderablesSimple
  )
}

/** Has Pixi record the draw calls of `content` without a visit to each culled child of the containers in `lists`. */
export function skipCulledChildren(content: Container, lists: WeakMap<Container, ShownChildren>): void {
  function collect(container: Container, instructions: InstructionSet, renderer: Renderer, layer: RenderLayer): void {
    const list = lists.get(container)
    if (container.sortableChildren) container.sortChildren()
    if (!list?.isUsable) {
      return pixi.Container.prototype.collectRenderablesSimple.call(container, instructions, renderer, layer)
    }
    for (let i = list.nextShown(0); i >= 0; i = list.nextShown(i + 1)) {
      const child = container.children[i]!
      if (child.children.length && lists.has(child) && isPlain(child)) collect(child, instructions, renderer, layer)
      else child.collectRenderables(instructions, renderer, layer)
    }
  }
  content.collectRenderablesSimple = (instructions, renderer, layer) => collect(content, instructions, renderer, layer)
}

function hasHiddenChange(group: Container): boolean {
  const { list, index } = group.renderGroup.childrenRenderablesToUpdate
  for (let i = 0; i < index; i++) if (!isShown(list[i]!)) return true
  return false
}

/**
 * Call after culling a render group. Pixi patches a changed view into its last batch, and throws at one that has never
 * been in any, so the group is recorded anew if a hidden view may have changed.
 */
export function finishCulling(group: Container): void {
  if (hasOnRender(group) || hasHiddenChange(group)) markStructureChanged(group)
}
