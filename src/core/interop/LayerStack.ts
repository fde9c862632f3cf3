import type { FrameLoop } from '../shared/loop/FrameLoop'
import { StageCaster } from '../three/events/StageCaster'
import { pixi } from '../pixi/canvas/loadPixi'
import type { PixiStage } from '../pixi/canvas/PixiStage'
import { CanvasPointer, type PointerAudience } from '../pixi/events/CanvasPointer'
import { DisposableScope } from '../shared/resources/DisposableScope'
import type { CanvasSize } from '../shared/canvas/CanvasSize'
import type { Stage } from '../three/canvas/Stage'
import type { Surface } from '../three/canvas/Surface'
import { Backdrop } from './Backdrop'
import type { PixiGuest } from './PixiGuest'

/** One `PixiLayer`. */
export interface Layer {
  readonly stage: PixiStage
  readonly isUnder: boolean
  /** Tells its place in the template. */
  readonly element: Element
}

/** Around the app's own callbacks in each phase, so that those see the finished picture. */
const FIRST = -1e6
const LAST = 1e6

const bySurface = new WeakMap<Surface, LayerStack>()

/** The Pixi layers of one three canvas: their drawing, and who gets the pointer. */
export class LayerStack implements PointerAudience {
  readonly isExclusive: boolean = true
  stages: PixiStage[] = []
  private layers: Layer[] = []
  private over: PixiStage[] = []
  private under: PixiStage[] = []
  private readonly disposables: DisposableScope = new DisposableScope()
  private readonly backdrop: Backdrop = this.disposables.own(new Backdrop())
  private readonly pointer: CanvasPointer
  private readonly caster: StageCaster
  private readonly resize: (size: CanvasSize) => void

  private constructor(
    private readonly host: Stage,
    private readonly guest: PixiGuest,
    loop: FrameLoop,
  ) {
    const { disposables } = this
    const surface = host.surface!
    const options = { name: 'PixiLayer', targets: [host.target], isInternal: true }
    bySurface.set(surface, this)
    disposables.defer(() => bySurface.delete(surface))
    disposables.defer(loop.add(this.drawUnder, { ...options, phase: 'beforeRender', priority: LAST }).remove)
    disposables.defer(loop.add(this.drawOver, { ...options, phase: 'afterRender', priority: FIRST }).remove)
    this.resize = guest.openScreen(disposables)
    this.caster = disposables.own(new StageCaster(host))
    this.pointer = disposables.own(new CanvasPointer(surface.canvas, this))
  }

  /** Shows a layer until `disposables` is disposed. */
  static add(host: Stage, guest: PixiGuest, loop: FrameLoop, layer: Layer, disposables: DisposableScope): void {
    const stack = disposables.own(bySurface.get(host.surface!) ?? new LayerStack(host, guest, loop))
    layer.stage.pointer.onCursor = stack.pointer.showCursor
    stack.setLayers([...stack.layers, layer])
    disposables.defer(() => {
      stack.pointer.forget(layer.stage)
      stack.setLayers(stack.layers.filter(other => other !== layer))
    })
  }

  pick(x: number, y: number): PixiStage | undefined {
    const { over, under } = this
    for (let i = over.length - 1; i >= 0; i--) if (over[i]!.pointer.hitTest(x, y)) return over[i]
    for (let i = under.length - 1; i >= 0; i--)
      if (under[i]!.pointer.hitTest(x, y)) return this.caster.fromScreen(x, y).length ? undefined : under[i]
    return undefined
  }

  dispose(): void {
    this.disposables.dispose()
  }

  private setLayers(layers: Layer[]): void {
    this.layers = layers.sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    )
    this.stages = layers.map(layer => layer.stage)
    this.over = layers.filter(layer => !layer.isUnder).map(layer => layer.stage)
    this.under = layers.filter(layer => layer.isUnder).map(layer => layer.stage)
    if (!this.under.length) this.backdrop.dispose()
    this.host.invalidate()
  }

  private readonly drawUnder = (): void => {
    const { under, host } = this
    if (!under.length) return
    this.resize(host.size)
    for (let i = 0; i < under.length; i++) under[i]!.prepare()
    this.backdrop.show(host, this.guest, under)
  }

  private readonly drawOver = (): void => {
    const { over, guest } = this
    this.backdrop.hide()
    if (!over.length) return
    this.resize(this.host.size)
    for (let i = 0; i < over.length; i++) over[i]!.prepare()
    guest.enter()
    try {
      // Masks count up from a clean stencil, and the scene may have used it.
      for (let i = 0; i < over.length; i++) over[i]!.draw(undefined, pixi.CLEAR.STENCIL)
    } finally {
      guest.leave()
    }
  }
}
