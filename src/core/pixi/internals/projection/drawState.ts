import type { BLEND_MODES, Container, Matrix, Renderer } from 'pixi.js'

// What Pixi has worked out for the draw that is under way. Its public getters would work it out again.

/** From a render group's coordinates to the screen's. */
export const groupToScreen = (root: Container): Matrix => root.renderGroup.worldTransform

/** From the screen's coordinates to a render group's. */
export const screenToGroup = (root: Container): Matrix => root.renderGroup.inverseWorldTransform

/** From a container's coordinates to those of the render group that it is in. */
export const containerToGroup = (container: Container): Matrix => container.relativeGroupTransform

/** A container's blend mode, which it may have inherited. */
export const blendModeOf = (container: Container): BLEND_MODES => container.groupBlendMode

/** Device pixels per unit of what the draw goes into. */
export const screenResolution = (renderer: Renderer): number => renderer.renderTarget.rootRenderTarget.resolution

/** The size of what the draw goes into, in device pixels. */
export function screenPixels(renderer: Renderer): { readonly width: number; readonly height: number } {
  return renderer.renderTarget.rootViewPort
}
