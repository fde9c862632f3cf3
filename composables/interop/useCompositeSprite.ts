import type { Sprite } from 'pixi.js'
import { getCurrentInstance, inject, onScopeDispose, provide, watch } from 'vue'
import { DioramaError } from '../../src/core/shared/errors/DioramaError'
import { expectPositive } from '../../src/core/shared/errors/validation'
import { chooseResolution, isSeen, scaleOf } from '../../src/core/interop/spriteView'
import { SpriteSurface } from '../../src/core/interop/SpriteSurface'
import { pixi } from '../../src/core/pixi/canvas/loadPixi'
import { destroyPixi } from '../../src/core/pixi/objects/constructPixi'
import { SceneNode } from '../../src/core/three/objects/SceneNode'
import type { Fields } from '../../src/core/shared/props/PropEngine'
import { pixiScope } from '../pixi/canvas/PixiContext'
import { pixiNodeKind } from '../pixi/objects/pixiNodeKind'
import { frameLoop } from '../shared/loop/frameLoop'
import { provideReporter } from '../shared/errors/reporting'
import { unwrap } from '../shared/props/unwrap'
import { useFrameTarget } from '../shared/loop/useFrameTarget'
import { watchChecked } from '../shared/props/watchChecked'
import { sceneNodeKind } from '../three/objects/sceneNodeKind'
import { adoptStage, type UseThreeReturn } from '../three/canvas/StageContext'
import type { ThreeCanvasProps } from '../three/canvas/ThreeCanvasProps'
import { useCanvasEvents } from '../three/canvas/useCanvasEvents'
import { useStageProps } from '../three/canvas/useStageProps'

/** The props of `CompositeSprite`: those of a `ThreeCanvas` that apply, and its size. Others go to the sprite. */
export interface CompositeSpriteProps extends Pick<
  ThreeCanvasProps,
  | 'scene'
  | 'camera'
  | 'cameraType'
  | 'fov'
  | 'cameraPosition'
  | 'clearColor'
  | 'clearAlpha'
  | 'shadows'
  | 'toneMapping'
  | 'exposure'
  | 'renderMode'
  | 'fps'
  | 'paused'
  | 'fixedStep'
  | 'start'
  | 'update'
> {
  /** In its parent's units. @default 256 */
  width?: number
  /** In its parent's units. @default 256 */
  height?: number
  /** Texture pixels per unit. @default as many as it covers on screen, up to 2048 a side */
  resolution?: number
}

/**
 * Everything behind `<CompositeSprite>`: a three stage, drawn into a sprite. There is none outside a 2D canvas or
 * layer.
 */
export function useCompositeSprite(props: CompositeSpriteProps): { sprite: Sprite; three: UseThreeReturn } | undefined {
  const report = provideReporter()
  if (!inject(pixiNodeKind.key, undefined))
    return void report(
      new DioramaError(
        'no-canvas',
        '<CompositeSprite> is not among Pixi components. Put it in a <PixiCanvas> or a <PixiLayer>.',
      ),
    )
  const { stage: host, state } = pixiScope.use('CompositeSprite')
  const context = adoptStage('inside')
  const {
    stage,
    three,
    stage: { target },
  } = context
  const sprite = new pixi.Sprite({ label: 'CompositeSprite' })
  const node = new SceneNode('CompositeSprite', undefined, undefined, { unwrap, report, onObject() {} }, stage)
  const wanted = { width: 256, height: 256, resolution: undefined as number | undefined }
  let surface: SpriteSurface | undefined
  let isInView = true
  let scale = 1
  provide(sceneNodeKind.key, { node, instance: getCurrentInstance()!, isDeferred: false })
  target.parent = host.target

  function sync(): void {
    node.setScene(stage.scene)
    if (target.isLive === (isInView && stage.canDraw)) return
    target.isLive = !target.isLive
    frameLoop.sync()
  }

  function resize(): void {
    const { width, height, resolution } = wanted
    const { size } = stage
    const side = Math.max(width, height)
    const asked = resolution ?? chooseResolution(scale * host.size.dpr, host.size.dpr, size.dpr, side)
    // At least one pixel on the shorter side, and no more on the longer than the GPU takes.
    const dpr = Math.min(
      Math.max(asked, 1.5 / Math.min(width, height)),
      (surface?.renderer.capabilities.maxTextureSize ?? Infinity) / side,
    )
    if (width !== size.width || height !== size.height || dpr !== size.dpr) stage.setSize({ width, height, dpr })
  }

  const stops = [
    stage.events.on('change', sync),
    stage.events.on('context-lost', () => surface!.blank(stage.size)),
    // The loop draws it before its host. This is for a host that is drawn by hand.
    host.events.on('place', () => target.isDirty && target.isLive && target.mode !== 'manual' && three.render()),
    host.events.on('drawn', () => {
      isInView = isSeen(sprite, host.root)
      if (isInView) scale = scaleOf(sprite)
      resize()
      sync()
    }),
  ]
  watchChecked(
    () => [props.width ?? 256, props.height ?? 256, props.resolution] as const,
    ([width, height, resolution]) => {
      Object.assign(wanted, {
        width: expectPositive('width', width),
        height: expectPositive('height', height),
        resolution: resolution == null ? undefined : expectPositive('resolution', resolution),
      })
      resize()
    },
    report,
  )

  useFrameTarget(target, props, report)
  useCanvasEvents(context, props, report)
  useStageProps(context, props, report)
  watch(
    state.renderer,
    (_, __, onCleanup) => {
      if (!host.device) return
      const next = (surface = new SpriteSurface(host.device, sprite, host.invalidate))
      next.blank(stage.size)
      resize()
      stage.setSurface(next)
      onCleanup(() => {
        stage.setSurface((surface = undefined))
        next.dispose()
      })
    },
    { immediate: true, flush: 'sync' },
  )

  onScopeDispose(() => {
    for (const stop of stops) stop()
    target.parent = undefined
    destroyPixi(sprite as unknown as Fields, false)
  })
  return { sprite, three }
}
