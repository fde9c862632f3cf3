import type { ObjectPlugin } from 'vue'
import { type ComponentsOf, createPlugin, type DioramaOptions } from './createPlugin'
import * as pixi from './pixiExports'

/**
 * The components that `DioramaPixi` registers, for Vue's `GlobalComponents`. The parameters repeat its options.
 *
 * @example
 * declare module 'vue' {
 *   interface GlobalComponents extends DioramaPixiComponents {}
 * }
 */
export type DioramaPixiComponents<Entries = unknown, Prefix extends string = ''> = ComponentsOf<
  typeof pixi & Entries,
  Prefix
>

/** The `Diorama` plugin for an app without three: registers every 2D component globally. */
export const DioramaPixi: ObjectPlugin<[options?: DioramaOptions]> = /* @__PURE__ */ createPlugin(() => pixi)
