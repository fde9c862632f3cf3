import {
  type Camera,
  Group,
  type Object3D,
  type PerspectiveCamera,
  type WebGLRenderer,
  type XRTargetRaySpace,
} from 'three'
import { DioramaError } from '../../shared/errors/DioramaError'
import { webglRequired } from '../../shared/errors/webglRequired'
import { Emitter } from '../../shared/events/Emitter'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import type { Stage } from '../canvas/Stage'
import { mendHeadsetCamera, setSessionLoop } from '../internals/xr'

/** Virtual or augmented reality. */
export type XRMode = 'vr' | 'ar'

/** Two hands, and two more for transient input such as taps on a screen. */
const CONTROLLER_COUNT = 4

const REFUSALS: Record<string, string> = {
  NotSupportedError: 'this device does not support it, or a required feature. Check isSupported first',
  SecurityError:
    'the browser allows it only right after a click, on a secure page, and in an iframe only with allow="xr-spatial-tracking"',
  NotAllowedError: "the user or the browser did not allow it. Check the site's permissions",
  InvalidStateError: 'another session is running. End that one first',
}

/**
 * One stage's WebXR session: while it runs, the page's loop takes its frames and the stage's camera follows the head.
 */
export class XRSessionController {
  readonly events: Emitter<{ change: void; sources: void }> = new Emitter()
  /** The connected controllers, at three's indices. */
  readonly sources: (XRInputSource | undefined)[] = []
  /** Where the user's floor is in the scene, unless the camera has a parent of its own. */
  readonly origin: Group = new Group()
  session: XRSession | undefined
  mode: XRMode | undefined
  private readonly running: DisposableScope = new DisposableScope()
  private readonly mounting: DisposableScope = new DisposableScope()
  private mounted: { camera: Camera; scene: Object3D } | undefined
  private entering: Promise<void> | undefined
  private isDisposed: boolean = false

  constructor(private readonly stage: Stage) {}

  /** What the head and the controllers move in. */
  get space(): Object3D {
    return this.stage.camera.parent ?? this.origin
  }

  enter(mode: XRMode, init: XRSessionInit): Promise<void> {
    return this.session
      ? Promise.resolve()
      : (this.entering ??= this.start(mode, init).finally(() => {
          this.entering = undefined
        }))
  }

  async exit(): Promise<void> {
    await this.entering?.catch(() => {})
    await this.session?.end()
  }

  dispose(): void {
    this.isDisposed = true
    // At once, as the renderer is about to go.
    void this.session?.end().catch(() => {})
    this.running.dispose()
  }

  private async start(mode: XRMode, init: XRSessionInit): Promise<void> {
    const refuse = (why: string, cause?: unknown): DioramaError =>
      new DioramaError('xr-unavailable', `Cannot enter ${mode.toUpperCase()}: ${why}.`, { cause })
    const { surface } = this.stage
    if (!navigator.xr)
      throw refuse('this browser has no WebXR, or the page is not secure. Use HTTPS and a browser with WebXR')
    if (!surface) throw refuse('the canvas is not mounted. Wait for its "ready" event')
    if (surface.isShared) throw refuse('the canvas shares its context. Give it context="own"')
    if (!('isWebGLRenderer' in surface.renderer)) throw webglRequired('WebXR')
    let session: XRSession | undefined
    try {
      session = await navigator.xr.requestSession(`immersive-${mode}`, {
        ...init,
        optionalFeatures: ['local-floor', ...(init.optionalFeatures ?? [])],
      })
      if (this.isDisposed || this.stage.surface !== surface) return await session.end()
      await this.run(session, mode, surface.renderer)
    } catch (cause) {
      void session?.end().catch(() => {})
      this.running.dispose()
      throw refuse(REFUSALS[(cause as Error).name] ?? String((cause as Error).message).replace(/\.$/, ''), cause)
    }
  }

  private async run(session: XRSession, mode: XRMode, renderer: WebGLRenderer): Promise<void> {
    const {
      stage,
      running,
      stage: { loop, target },
    } = this
    const { xr } = renderer
    const stop = (): void => running.dispose()
    let onFrame: ((time: number) => Promise<void>) | undefined

    running.defer(() => {
      xr.enabled = false
      // three starts a display loop of its own when a session ends.
      const silence = (): void => renderer.setAnimationLoop(null)
      if (xr.isPresenting) session.addEventListener('end', silence)
      silence()
      this.session = this.mode = undefined
      stage.choose()
      this.events.emit('change', undefined)
    })
    xr.enabled = true
    running.defer(mendHeadsetCamera(renderer))
    for (let i = 0; i < CONTROLLER_COUNT; i++) this.watchController(xr.getController(i), i)
    xr.setReferenceSpaceType(session.enabledFeatures?.includes('local-floor') === false ? 'local' : 'local-floor')
    setSessionLoop(renderer, time => void onFrame?.(time / 1000))
    await xr.setSession(session)
    if (this.isDisposed) return void (await session.end())

    session.addEventListener('end', stop)
    running.defer(() => session.removeEventListener('end', stop))
    const { timeSource } = loop
    running.defer(() => {
      target.isForced = false
      loop.setTimeSource(timeSource)
    })
    target.isForced = true
    loop.setTimeSource({
      subscribe(listener) {
        onFrame = listener
        return () => {
          onFrame = undefined
        }
      },
    })
    running.defer(() => this.mounting.dispose())
    running.defer(
      stage.events.on('change', () => (stage.surface?.renderer === renderer ? this.mountCamera() : void session.end())),
    )
    this.session = session
    this.mode = mode
    stage.choose()
    loop.sync()
    this.events.emit('change', undefined)
  }

  private watchController(controller: XRTargetRaySpace, index: number): void {
    const onChange = ({ type, data }: { type: string; data: XRInputSource }): void => {
      this.sources[index] = type === 'connected' ? data : undefined
      this.events.emit('sources', undefined)
    }
    for (const type of ['connected', 'disconnected'] as const) {
      controller.addEventListener(type, onChange)
      this.running.defer(() => controller.removeEventListener(type, onChange))
    }
    this.running.defer(() => {
      this.sources[index] = undefined
    })
  }

  /** Stands the active camera on `origin`, and notes how to put it back. */
  private mountCamera(): void {
    const { camera, scene } = this.stage
    if (this.mounted?.camera === camera && this.mounted.scene === scene) return
    this.mounting.dispose()
    this.mounted = { camera, scene }
    const { parent } = camera
    const [position, quaternion] = [camera.position.clone(), camera.quaternion.clone()]
    // The headset overwrites these, and three restores them only from 0.186.
    const { fov, zoom } = camera as PerspectiveCamera
    if (!parent || parent === scene) scene.add(this.origin.add(camera))
    this.mounting.defer(() => {
      this.mounted = undefined
      this.origin.removeFromParent()
      if (camera.parent === this.origin) {
        camera.removeFromParent()
        parent?.add(camera)
      }
      camera.position.copy(position)
      camera.quaternion.copy(quaternion)
      camera.scale.setScalar(1)
      const lens = camera as Partial<PerspectiveCamera>
      if (lens.isPerspectiveCamera) Object.assign(lens, { fov, zoom })
      lens.updateProjectionMatrix?.()
    })
  }
}
