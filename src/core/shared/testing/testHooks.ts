import type { AssetKind } from '../assets/AssetKind'

/** Where `vue-diorama/testing` steps in. This is all that an app's bundle has of it. */
export interface TestHooks {
  /** Called in the setup of each canvas, layer or other component that has a scene of its own. */
  onStage?: (context: unknown) => void
  /** Stands in for the browser's layout of a canvas's root. It calls `measure` when the size may have changed. */
  layOut?: (root: HTMLElement, measure: () => void) => void
  /** Told of work that a scene is not complete without. */
  waitFor?: (work: Promise<unknown>) => void
  /** Gives the function that loads an asset in place of `kind.load`. */
  wrapLoad?: <Source, Options, Value>(kind: AssetKind<Source, Options, Value>) => typeof kind.load
  /** Stands in for the browser's reading of a CSS colour. It gives 0xRRGGBB, or NaN. */
  readColor?: (text: string) => number
}

/** Empty, except while a test has a scene mounted. */
export const testHooks: TestHooks = {}
