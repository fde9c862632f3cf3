import {
  EventsTicker,
  EventSystem,
  getMaxFragmentPrecision,
  getTestContext,
  GlContextSystem,
  type Renderer,
  SchedulerSystem,
  WebGLRenderer,
} from 'pixi.js'
import { Backports } from './Backports'

/** Pixi opens a context for one question about precision and would keep it, out of the few that a page may have. */
export function releaseTestContext(): void {
  getMaxFragmentPrecision()
  getTestContext()?.getExtension('WEBGL_lose_context')?.loseContext()
}

/** Pixi's housekeeping, run after each draw and not by the global ticker, which would never let the page sleep. */
class DrawnScheduler extends SchedulerSystem {
  override init(): void {}

  postrender(): void {
    this['_update']()
  }
}

/**
 * An event system that listens to nothing, as each stage routes its own pointer. Pixi's accessibility layer needs one.
 */
class UnboundEvents extends EventSystem {
  constructor(renderer: Renderer) {
    // Pixi hands its one events ticker to the newest renderer, which would take it from the app's own.
    // Before the first renderer it has no `events` field, and would keep that renderer alive.
    const ticker = { ...EventsTicker, events: EventsTicker.events, _tickerAdded: false }
    const wasTicking = EventsTicker['_tickerAdded'] as boolean
    super(renderer)
    Object.assign(EventsTicker, ticker)
    if (wasTicking) EventsTicker.addTickerListener()
  }

  override init(): void {
    this.domElement = this.renderer.canvas as HTMLCanvasElement
    this.resolution = this.renderer.resolution
  }

  override destroy(): void {}
}

/**
 * Waits for a context that was lost while Pixi started, as it is when its canvas unmounts. On a lost context, Pixi's
 * search for the most textures that a shader can take never ends, which freezes the page.
 */
class PatientContext extends GlContextSystem {
  override async init(options: Parameters<GlContextSystem['init']>[0]): Promise<void> {
    const gl = options.context!
    while (gl.isContextLost())
      await new Promise(resolve => gl.canvas.addEventListener('webglcontextrestored', resolve, { once: true }))
    super.init(options)
  }
}

const REPLACEMENTS: Record<string, unknown> = {
  scheduler: DrawnScheduler,
  events: UnboundEvents,
  context: PatientContext,
}

/** A renderer that requests no frames, and changes nothing that the app's own Pixi renderers share with it. */
export class QuietRenderer extends WebGLRenderer {
  /** `isInPage`: whether its canvas is one that the user sees, beside which the accessibility layer can go. */
  constructor(isInPage: boolean) {
    super()
    const systems = this.config.systems
      .filter(({ name }) => isInPage || name !== 'accessibility')
      .map(({ name, value }) => ({ name, value: (REPLACEMENTS[name] as typeof value) ?? value }))
    systems.push({ name: 'dioramaBackports', value: Backports as (typeof systems)[number]['value'] })
    this.config = { ...this.config, systems }
  }

  /** Frees its GL objects and leaves the context, which is not its own, alive. */
  override destroy(): void {
    const { gl } = this
    const programs = Object.values<{ program: WebGLProgram }>(this.shader['_programDataHash']).map(
      ({ program }) => program,
    )
    this.context.extensions.loseContext = undefined
    super.destroy()
    for (const program of programs) gl.deleteProgram(program)
  }
}
