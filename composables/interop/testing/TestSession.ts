import { setImmediate, setTimeout } from 'node:timers/promises'
import type { Texture as PixiTexture } from 'pixi.js'
import type { Object3D } from 'three'
import { type App, getCurrentInstance, nextTick, onScopeDispose } from 'vue'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import { createManualTimeSource, type ManualTimeSource } from '../../../src/core/shared/loop/createManualTimeSource'
import { PixiAsset } from '../../../src/core/pixi/assets/PixiAsset'
import { loadPixi } from '../../../src/core/pixi/canvas/loadPixi'
import { PixiTestStage, readColor as readPixiColor } from '../../../src/core/pixi/testing/PixiTestStage'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { replaceValues } from '../../../src/core/shared/testing/replaceProperty'
import { stubCanvas } from '../../../src/core/shared/testing/stubCanvas'
import type { TestFiles } from '../../../src/core/shared/testing/TestFiles'
import { type TestHooks, testHooks } from '../../../src/core/shared/testing/testHooks'
import { TestLoads } from '../../../src/core/shared/testing/TestLoads'
import type { TestStage } from '../../../src/core/shared/testing/TestStage'
import type { PixiContext } from '../../pixi/canvas/PixiContext'
import { countedCache } from '../../shared/assets/assetCache'
import { frameLoop } from '../../shared/loop/frameLoop'
import type { StageContext } from '../../three/canvas/StageContext'

export type ThreeSide = typeof import('../../../src/core/three/testing/ThreeTestStage')

interface Size {
  width: number
  height: number
}

/** Drawing can change a scene again, as when a Viewer takes its poster away. A scene that always does must not hang. */
const MAX_DRAWS = 4

/** The length of an element that fills its parent, unless its inline style says otherwise. The page is `whole` long. */
function lengthOf(element: HTMLElement | null, side: keyof Size, whole: number): number {
  if (!element) return whole
  const length = element.style[side]
  if (length.endsWith('px')) return parseFloat(length)
  const parent = lengthOf(element.parentElement, side, whole)
  return length.endsWith('%') ? Math.round((parseFloat(length) / 100) * parent) : parent
}

/** jsdom has no `matchMedia`, which the debug panel needs. */
function matchNoMedia(media: string): EventTarget {
  return Object.assign(new EventTarget(), { media, matches: false })
}

/** Where there is no `ResizeObserver`, as in jsdom, Pixi would watch its canvas on every frame of the display. */
class SilentObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
}

/** The page, the clock and the network of one mounted scene. `dispose` puts back all that it changed. */
export class TestSession {
  /** In the order of their components. */
  readonly stages: TestStage[] = []
  readonly clock: ManualTimeSource = createManualTimeSource()
  readonly disposables: DisposableScope = new DisposableScope()
  /** What the component was mounted with. */
  wrapper: { unmount: () => unknown } | undefined
  /** The part of the page that the component is in. */
  readonly container: HTMLElement = document.createElement('div')
  private readonly apps: Set<App> = new Set()
  private readonly work: Set<Promise<unknown>> = new Set()
  private readonly measures: (() => void)[] = []
  private readonly errors: unknown[] = []
  private loads: TestLoads | undefined

  /** `three` is undefined in an app that has only Pixi. */
  constructor(
    private readonly three: ThreeSide | undefined,
    private readonly size: Size,
  ) {}

  get isBusy(): boolean {
    return this.work.size > 0 || this.errors.length > 0
  }

  async start(files: TestFiles): Promise<void> {
    const { disposables, container, waitFor, fail, adopt, onStage, layOut } = this
    stubCanvas(disposables)
    this.loads = new TestLoads(files, { waitFor, fail, adopt }, disposables)
    const readColor = this.three?.readColor ?? readPixiColor
    const hooks: Required<TestHooks> = { onStage, layOut, waitFor, readColor, wrapLoad: this.loads.wrap }
    replaceValues(testHooks, hooks, disposables)
    replaceValues(globalThis, { reportError: fail }, disposables)
    if (!globalThis.matchMedia) replaceValues(globalThis, { matchMedia: matchNoMedia }, disposables)
    if (!globalThis.ResizeObserver) replaceValues(globalThis, { ResizeObserver: SilentObserver }, disposables)

    const { timeSource } = frameLoop
    frameLoop.setTimeSource(this.clock)
    disposables.defer(() => frameLoop.setTimeSource(timeSource))
    disposables.defer(() => {
      // The next test may answer the same URL with another file.
      countedCache.clear()
      countedCache.batch = []
    })
    document.body.append(container)
    disposables.defer(() => container.remove())
    if (!this.three) await loadPixi()
  }

  /** Makes an app part of the test. The session ends when the app unmounts, whoever unmounts it. */
  addApp(app: App): void {
    if (this.apps.has(app)) return
    this.apps.add(app)
    this.catchErrors()
    app.onUnmount(() => {
      this.apps.delete(app)
      this.wrapper = undefined
      // Vue calls this before it unmounts the components, which still need the session.
      void Promise.resolve().then(() => this.apps.size || this.dispose())
    })
  }

  /**
   * Makes unhandled errors fail the test, unless it has a handler of its own. Call it again after a mount: Vue Test
   * Utils has a handler in place during one.
   */
  catchErrors(): void {
    for (const app of this.apps) app.config.errorHandler ??= this.fail
  }

  /** Waits for loads and for Vue. Throws the first error that nobody handled. */
  async settle(): Promise<void> {
    do {
      this.catchErrors()
      await Promise.all(this.work)
      await nextTick()
      for (const measure of this.measures) measure()
      // Every promise chain that needs no input has ended by the next task. Fake timers leave this function alone.
      await setImmediate()
    } while (this.work.size)
    this.throwFirstError()
  }

  throwFirstError(): void {
    if (this.errors.length) throw this.errors.splice(0)[0]
  }

  /** Settles, and draws what has changed. No time passes, and no `update` callback runs. */
  async draw(): Promise<void> {
    await this.settle()
    for (let count = 0; count < MAX_DRAWS; count++) {
      const stale = this.stages.map(stage => stage.target).filter(target => target?.isDirty && target.wantsFrame)
      if (!stale.length) return
      for (const target of new Set(stale)) frameLoop.draw(target!)
      await this.settle()
    }
  }

  dispose(): void {
    const { wrapper } = this
    this.wrapper = undefined
    try {
      wrapper?.unmount()
      // A mount that threw has left its app running.
      for (const app of this.apps) app.unmount()
    } finally {
      this.disposables.dispose()
    }
  }

  private readonly waitFor = (work: Promise<unknown>): void => {
    // A failure that no component reads is reported from a timer, which must have fired before the scene has settled.
    const ended = work.catch(() => setImmediate().then(() => setTimeout()))
    this.work.add(ended)
    void ended.then(() => this.work.delete(ended))
  }

  private readonly fail = (error: unknown): void => {
    if (!this.loads!.intendedErrors.has(error)) this.errors.push(error)
  }

  private readonly adopt = async (kind: string, object: object, url: string): Promise<unknown> => {
    if (kind === 'model' && 'isObject3D' in object) return this.three!.toLoadedModel(object as Object3D)
    if (kind === 'pixi' && 'orig' in object) return new PixiAsset({ texture: object as PixiTexture }, [])
    if ((kind === 'texture' || kind === 'environment') && 'isTexture' in object) return object
    if (kind.startsWith('loader')) return object
    const wanted = 'a path or bytes, an Object3D for a model, or a Texture for an image'
    const error = invalidValueError(`The answer for "${url}"`, object, wanted, 'invalid-option')
    this.fail(error)
    throw error
  }

  private readonly onStage = (context: unknown): void => {
    const {
      appContext: { app },
      type,
    } = getCurrentInstance()!
    const stage = this.createStage(context as StageContext | PixiContext, (type as { __name?: string }).__name)
    this.stages.push(stage)
    onScopeDispose(() => this.stages.splice(this.stages.indexOf(stage), 1))
    this.addApp(app)
  }

  private createStage(context: StageContext | PixiContext, componentName: string | undefined): TestStage {
    if (!('three' in context)) return new PixiTestStage(context.stage, componentName !== 'PixiTexture')
    const stage = new this.three!.ThreeTestStage(context.stage)
    this.waitFor(stage.ready)
    return stage
  }

  private readonly layOut = (root: HTMLElement, measure: () => void): void => {
    // Pointer events must reach the window, and Vue Test Utils mounts outside the page.
    if (!root.isConnected) this.container.append(root.getRootNode())
    Object.defineProperties(root, {
      clientWidth: { get: () => lengthOf(root, 'width', this.size.width) },
      clientHeight: { get: () => lengthOf(root, 'height', this.size.height) },
      getBoundingClientRect: { value: () => new DOMRect(0, 0, root.clientWidth, root.clientHeight) },
    })
    this.measures.push(measure)
    measure()
  }
}
