import { type Camera, type Mesh, type Object3D, Scene } from 'three'
import { toDioramaError } from '../../shared/errors/toDioramaError'
import { Emitter } from '../../shared/events/Emitter'
import type { FrameLoop } from '../../shared/loop/FrameLoop'
import { FrameTarget, type Painter } from '../../shared/loop/FrameTarget'
import type { Picking } from '../events/Picking'
import { DisposableScope } from '../../shared/resources/DisposableScope'
import { freeTransmissionTarget } from '../internals/materialRecords'
import type { CanvasSize } from '../../shared/canvas/CanvasSize'
import { ActiveSelection } from './ActiveSelection'
import { DefaultCamera } from './DefaultCamera'
import { fitCamera } from './fitCamera'
import { RendererSettings } from './RendererSettings'
import type { StageEvents } from '../../shared/canvas/StageEvents'
import type { StageView } from './StageView'
import type { Surface } from './Surface'
import { watchGraph } from './watchGraph'

/** One canvas's scene, camera and size, and how they become a picture on a surface. */
export class Stage implements Painter {
  readonly events: Emitter<StageEvents> = new Emitter()
  readonly target: FrameTarget = new FrameTarget(this)
  readonly settings: RendererSettings = new RendererSettings()
  readonly defaultCamera: DefaultCamera = new DefaultCamera()
  private readonly defaultScene: Scene = new Scene()
  readonly scenes: ActiveSelection<Scene> = new ActiveSelection('scene', () => this.defaultScene)
  readonly cameras: ActiveSelection<Camera> = new ActiveSelection(
    'camera',
    () => this.defaultCamera.camera,
    camera => this.isForCanvas(camera),
  )
  /** Topmost last. */
  readonly views: StageView[] = []
  size: CanvasSize = { width: 0, height: 0, dpr: 1 }
  surface: Surface | undefined
  /** Rises whenever the scene may have changed. */
  version: number = 0
  /** Unset until something listens for the pointer. */
  picking: Picking | undefined
  isContextLost: boolean = false
  /** Whether the present surface shows a picture. */
  hasDrawn: boolean = false
  private readonly surfaceListeners: DisposableScope = new DisposableScope()
  private unwatchGraph: (() => void) | undefined
  private lastFailure: string | undefined

  constructor(readonly loop: FrameLoop) {}

  get scene(): Scene {
    return this.scenes.active
  }
  get camera(): Camera {
    return this.cameras.active
  }

  readonly invalidate = (): void => this.invalidateFor(undefined)

  invalidateFor(source: string | undefined): void {
    this.version++
    this.events.emit('invalidate', source)
    if (this.target.isDirty) return
    this.target.isDirty = true
    this.loop.sync()
  }

  /** Call after changing `scenes`, `cameras` or `defaultCamera`. */
  choose(): void {
    const { scene } = this
    this.scenes.update()
    this.cameras.update()
    if (scene !== this.scene) this.watchScene()
    this.changed()
  }

  setSize(size: CanvasSize): void {
    this.size = size
    this.changed()
  }

  /** The caller keeps the surface, and disposes it. */
  setSurface(surface: Surface | undefined): void {
    this.surfaceListeners.dispose()
    if (this.surface?.isShared) freeTransmissionTarget(this.surface.renderer, this.scene)
    this.surface = surface
    this.hasDrawn = false
    this.isContextLost = !!surface?.isShared && surface.renderer.getContext().isContextLost()
    this.settings.markAllChanged()
    this.watchScene()
    if (surface) {
      surface.report = error => this.events.emit('error', error)
      this.onContext(surface, 'webglcontextlost', true)
      this.onContext(surface, 'webglcontextrestored', false)
    }
    this.changed()
  }

  /** Brings the camera's matrices up to date, and returns it. */
  updateCamera(): Camera {
    fitCamera(this.camera, this.size.width / this.size.height)
    this.camera.updateWorldMatrix(true, false)
    return this.camera
  }

  /** three builds shadow code into each material's shader, and does not notice the switch. */
  recompile(): void {
    for (const scene of new Set([this.scene, ...this.scenes.declared])) {
      scene.traverse(object => {
        for (const material of [(object as Mesh).material ?? []].flat()) material.needsUpdate = true
      })
    }
  }

  get canDraw(): boolean {
    const { width, height, dpr } = this.size
    return !!this.surface && !this.isContextLost && width * dpr >= 1 && height * dpr >= 1
  }

  begin(): boolean {
    if (!this.canDraw) return false
    const surface = this.surface!
    surface.begin(this.size)
    this.settings.apply(surface.renderer, surface.isShared)
    this.updateCamera()
    this.events.emit('before-render', undefined)
    return true
  }

  paint(isReplaced: boolean): void {
    this.version++
    if (isReplaced) return
    try {
      this.surface?.renderer.render(this.scene, this.updateCamera())
      this.lastFailure = undefined
    } catch (cause) {
      const error = toDioramaError(
        cause,
        'render-failed',
        'three could not draw the scene',
        'Look at the object or material that changed last.',
      )
      if (error.message !== this.lastFailure) this.events.emit('error', error)
      this.lastFailure = error.message
    }
  }

  end(): void {
    this.surface?.present()
    this.hasDrawn = true
    this.events.emit('after-render', undefined)
  }

  /** A view's camera, or one in an inactive scene, is the canvas's only if it is asked for by name. */
  private isForCanvas(camera: Camera): boolean {
    let root: Object3D = camera
    while (root.parent) root = root.parent
    return (
      (root === this.scene || !this.scenes.declared.includes(root as Scene)) &&
      !this.views.some(view => view.camera === camera)
    )
  }

  private changed(): void {
    fitCamera(this.camera, this.size.width / this.size.height)
    this.invalidate()
    this.events.emit('change', undefined)
  }

  private watchScene(): void {
    this.unwatchGraph?.()
    this.unwatchGraph = this.surface && watchGraph(this.scene, this.invalidate)
  }

  private onContext({ contextCanvas }: Surface, type: string, isLost: boolean): void {
    const listener = (): void => {
      this.isContextLost = isLost
      this.settings.markAllChanged()
      this.changed()
      this.events.emit(isLost ? 'context-lost' : 'context-restored', undefined)
    }
    contextCanvas.addEventListener(type, listener)
    this.surfaceListeners.defer(() => contextCanvas.removeEventListener(type, listener))
  }
}
