import type { Component, ObjectPlugin } from 'vue'
import { type ComponentName, isComponentName } from './core/shared/plugin/isComponentName'

/** Options of the `Diorama` plugin. */
export interface DioramaOptions {
  /**
   * More entries whose components to register, each from `import * as pixi from 'vue-diorama/pixi'` or the like.
   * @default []
   */
  entries?: readonly object[]
  /** Goes before every name: with `'D'`, `Viewer` is `DViewer`. @default '' */
  prefix?: string
}

/** The components among some exports, under the names that the plugin gives them. */
export type ComponentsOf<Exports, Prefix extends string> = {
  [Name in keyof Exports as `${Prefix}${ComponentName<Name>}`]: Exports[Name]
}

/** Makes an entry's plugin. The entry's exports are read only on install. */
export function createPlugin(readEntry: () => object): ObjectPlugin<[options?: DioramaOptions]> {
  return {
    install(app, { entries = [], prefix = '' } = {}) {
      const exported: Record<string, Component> = Object.assign({}, readEntry(), ...entries)
      for (const name of Object.keys(exported).filter(isComponentName)) app.component(prefix + name, exported[name]!)
    },
  }
}
