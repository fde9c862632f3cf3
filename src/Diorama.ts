import type { Component, ObjectPlugin } from 'vue'
import { type ComponentName, isComponentName } from './core/naming/isComponentName'
import * as main from './index'

/** Options of the `Diorama` plugin. */
export interface DioramaOptions {
  /** More entries whose components to register, each from `import * as pixi from 'vue-diorama/pixi'` or the like. @default [] */
  entries?: readonly object[]
  /** Goes before every name: with `'D'`, `Viewer` is `DViewer`. @default '' */
  prefix?: string
}

/**
 * The components that the plugin registers, for Vue's `GlobalComponents`. The parameters repeat its options.
 *
 * @example
 * declare module 'vue' {
 *   interface GlobalComponents extends DioramaComponents<typeof pixi & typeof interop> {}
 * }
 */
export type DioramaComponents<Entries = unknown, Prefix extends string = ''> = {
  [Name in keyof (typeof main & Entries) as `${Prefix}${ComponentName<Name>}`]: (typeof main & Entries)[Name]
}

/** Registers every 3D component globally, and those of `entries`. All of them are then in the app's bundle. */
export const Diorama: ObjectPlugin<[options?: DioramaOptions]> = {
  install(app, { entries = [], prefix = '' } = {}) {
    const exported: Record<string, Component> = Object.assign({}, main, ...entries)
    for (const name of Object.keys(exported).filter(isComponentName)) app.component(prefix + name, exported[name]!)
  },
}
