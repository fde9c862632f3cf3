// eslint-disable-next-line @typescript-eslint/ban-ts-comment
/** @ts-ignore An app that has only Pixi has no types for three. */
import type { Camera, Object3D, Scene } from 'three'
import type { TriggerOptions, TriggerType } from '../../../src/core/shared/testing/TestPointer'
import type { SceneGraphNode } from '../../../src/core/shared/testing/TestStage'

/** What `mountScene` resolves to. Objects are the engines' own, and are looked for in all canvases and layers. */
export interface MountedScene<Wrapper = unknown> {
  /** What the `mount` option returned; without that option, the Vue app. */
  readonly wrapper: Wrapper
  /** The active scene of the first 3D canvas. */
  readonly scene: Scene
  /** The active camera of the first 3D canvas. */
  readonly camera: Camera
  /** Whether nothing asks for another frame. */
  readonly isSleeping: boolean
  /** The first object with this three `name` or Pixi `label`. Throws if there is none, and lists the names. */
  find: <T = Object3D>(name: string) => T
  /** All objects that have this name or pass this test. */
  findAll: <T = Object3D>(match: string | ((object: T) => unknown)) => T[]
  /** An object and all below it as plain data, for snapshots. By default, the first canvas's scene. */
  graph: (target?: string | object) => SceneGraphNode
  /**
   * Waits for loads, then lets `seconds` (1/60) pass at 60 frames a second. With `frames`, it runs that many frames of
   * `seconds` each.
   */
  step: (seconds?: number, frames?: number) => Promise<void>
  /**
   * Moves the mouse to an object, given by name or itself, to a point `{ x, y }` of the canvas, or with `null` to empty
   * space. There it does what makes a browser send this event. No time passes.
   */
  trigger: (target: string | object | null, type: TriggerType, options?: TriggerOptions) => Promise<void>
  /** Unmounts the component, and restores the clock, the asset cache and the DOM's globals. */
  unmount: () => void
}
