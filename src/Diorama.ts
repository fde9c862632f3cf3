import type { ObjectPlugin } from 'vue'
import { type ComponentsOf, createPlugin, type DioramaOptions } from './createPlugin'
import * as main from './threeExports'

/**
 * The components that the plugin registers, for Vue's `GlobalComponents`. The parameters repeat its options.
 *
 * @example
 * declare module 'vue' {
 *   interface GlobalComponents extends DioramaComponents<typeof pixi & typeof interop> {}
 * }
 */
export type DioramaComponents<Entries = unknown, Prefix extends string = ''> = ComponentsOf<
  typeof main & Entries,
  Prefix
>

/** Registers every 3D component globally, and those of `entries`. All of them are then in the app's bundle. */
export const Diorama: ObjectPlugin<[options?: DioramaOptions]> = /* @__PURE__ */ createPlugin(() => main)
