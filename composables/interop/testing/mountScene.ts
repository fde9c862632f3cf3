import { type App, type Component, createApp, h, type VNode } from 'vue'
import { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { expectPositive } from '../../../src/core/shared/errors/validation'
import { type FileAnswer, TestFiles } from '../../../src/core/shared/testing/TestFiles'
import { createHost } from './createHost'
import { createMountedScene } from './createMountedScene'
import type { MountedScene } from './MountedScene'
import { TestSession, type ThreeSide } from './TestSession'

/** Options of `mountScene`. */
export interface MountSceneOptions<C = Component, Wrapper = App> {
  /** The component's props and listeners. Without `mount`, it follows changes to a `reactive` object. */
  props?: Record<string, unknown>
  /**
   * What each URL gives. Paths start at the working directory, and a model's side files are found beside it. A URL that
   * ends in "/" takes a folder. A load of any other URL fails the test.
   */
  files?: Record<string, FileAnswer>
  /** For a component that has no canvas of its own: `ThreeCanvas`, `PixiCanvas`, or `h()` of one with its props. */
  canvas?: Component | VNode
  /** Mounts the component in another way, as with `mount` from Vue Test Utils. The second argument holds `props`. */
  mount?: (component: C, options: Record<never, never>) => Wrapper | Promise<Wrapper>
  /** Of the space that a canvas fills, in CSS pixels. @default 800 */
  width?: number
  /** Of that space. @default 600 */
  height?: number
}

/** There is one clock and one cache, so there is one scene at a time. */
let current: TestSession | undefined

/** Gives nothing in an app that has only Pixi. */
async function importThreeSide(): Promise<ThreeSide | undefined> {
  try {
    return await import('../../../src/core/three/testing/ThreeTestStage')
  } catch (error) {
    if (/["']three["']/.test(String(error))) return undefined
    throw error
  }
}

function mountApp(component: Component, props: MountSceneOptions['props'], session: TestSession): App {
  const app = createApp({ render: () => h(component, { ...props }) })
  session.addApp(app)
  app.mount(session.container.appendChild(document.createElement('div')))
  return app
}

function addRemedy(error: unknown, hasCanvas: boolean): unknown {
  if (hasCanvas || !(error instanceof DioramaError) || error.code !== 'no-canvas') return error
  const remedy = 'In a test, give mountScene the option { canvas: ThreeCanvas } or { canvas: PixiCanvas }.'
  return new DioramaError('no-canvas', `${error.message} ${remedy}`, { cause: error })
}

/**
 * Mounts a component in jsdom or happy-dom, with working scenes that draw no pixels and a clock that only `step` moves.
 * It resolves once the assets have loaded, and rejects with any error that the component does not handle. It first
 * unmounts the scene of an earlier call.
 */
export async function mountScene<C extends Component, Wrapper extends { unmount: () => unknown } = App>(
  component: C,
  options: MountSceneOptions<C, Wrapper> = {},
): Promise<MountedScene<Wrapper>> {
  const { props, files = {}, canvas, mount, width = 800, height = 600 } = options
  if (typeof document === 'undefined') {
    throw new DioramaError('no-canvas', "mountScene needs a DOM. Set the test's environment to jsdom or happy-dom.")
  }
  if (props && mount && mount.length < 2) {
    throw new DioramaError('invalid-option', 'The "mount" function does not take "props". Give them inside it.')
  }
  const size = {
    width: expectPositive('width', width, 'invalid-option'),
    height: expectPositive('height', height, 'invalid-option'),
  }
  const three = await importThreeSide()
  current?.dispose()
  const session = (current = new TestSession(three, size))
  try {
    await session.start(new TestFiles(files))
    const host = createHost(component, canvas)
    const mounting = mount ? mount(host as C, { props }) : mountApp(host, props, session)
    session.catchErrors()
    const wrapper = (await mounting) as Wrapper
    session.wrapper = wrapper
    await session.draw()
    return createMountedScene(session, wrapper)
  } catch (error) {
    session.dispose()
    throw addRemedy(error, !!canvas)
  }
}
