import type { ColorSource } from 'pixi.js'
import type { Object3D, Texture } from 'three'
import { onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { DioramaError } from '../../src/core/shared/errors/DioramaError'
import { expectPositive } from '../../src/core/shared/errors/validation'
import { PixiPicture } from '../../src/core/interop/PixiPicture'
import { redrawText } from '../../src/core/pixi/internals/views'
import { toClearColor } from '../../src/core/pixi/canvas/toClearColor'
import type { TreeNode } from '../../src/core/shared/props/TreeNode'
import type { UsePixiReturn } from '../pixi/canvas/PixiContext'
import { watchChecked } from '../shared/props/watchChecked'
import type { ObjectLike } from '../three/objects/toObject'
import { useStageTask } from '../three/canvas/useStageTask'
import { useTarget } from '../three/objects/useTarget'
import { usePixiGuest } from './usePixiGuest'
import { useTexturePointer } from './useTexturePointer'

/** The props of `PixiTexture`. */
export interface PixiTextureProps {
  /** In the children's units. @default 512 */
  width?: number
  /** In the children's units. @default 512 */
  height?: number
  /** Texture pixels per unit. @default 1 */
  resolution?: number
  /** The background. @default transparent */
  clearColor?: ColorSource
  /**
   * The parent's property to set, with dashes for nested ones; `false` sets none.
   * @default 'map', or 'material-map' in a mesh
   */
  attach?: string | false
  /** The object, or the model, whose pointer events reach the children. @default the object that it is in */
  target?: ObjectLike
}

export interface UsePixiTextureReturn {
  state: UsePixiReturn
  texture: Texture
  /** The parent's property that takes it by default; none if the parent has no place for it. */
  slot: string | undefined
  isInCanvas: boolean
}

/** After the app's own callbacks, which may still change the children. */
const PRIORITY = 1e5

function objectAbove(node: TreeNode | undefined): Object3D | undefined {
  while (node && !node.object?.isObject3D) node = node.parent
  return node?.object?.isScene ? undefined : (node?.object as Object3D | undefined)
}

/** Everything behind `<PixiTexture>`. Its slot goes into `element`. */
export function usePixiTexture(
  element: Readonly<Ref<HTMLElement | null>>,
  props: PixiTextureProps,
): UsePixiTextureReturn {
  const {
    context,
    parent,
    report,
    guest,
    pixi: { stage, state },
  } = usePixiGuest('PixiTexture', element)
  const picture = new PixiPicture(true)
  const stages = [stage]
  const above = shallowRef(objectAbove(parent))
  const target = useTarget(() => props.target)
  let clearColor: number[] | undefined

  watchChecked(
    () => [props.width ?? 512, props.height ?? 512, props.resolution ?? 1] as const,
    ([width, height, resolution]) => {
      const size = {
        width: expectPositive('width', width),
        height: expectPositive('height', height),
        dpr: expectPositive('resolution', resolution),
      }
      const limit = context.three.renderer.value?.capabilities?.maxTextureSize ?? Infinity
      if (Math.max(width, height) * resolution > limit)
        throw new DioramaError(
          'limit-exceeded',
          `<PixiTexture> would be over ${limit} pixels a side, the most that this GPU takes. Lower its size or its resolution.`,
        )
      if (size.dpr !== stage.size.dpr && stage.root) redrawText(stage.root)
      stage.setSize(size)
    },
    report,
  )
  watchChecked(
    () => [!!guest.value, props.clearColor] as const,
    ([hasStarted, color]) => {
      if (hasStarted) clearColor = toClearColor(color, undefined).toArray()
      stage.invalidate()
    },
    report,
    'sync',
  )

  useStageTask(
    context,
    () => {
      // A change of `args` makes another object of the mesh.
      above.value = objectAbove(parent)
      if (!guest.value || !stage.size.width) return
      stage.prepare()
      if (stage.needsDraw) picture.draw(guest.value, stages, stage.size, clearColor)
    },
    { name: 'PixiTexture', phase: 'beforeRender', priority: PRIORITY },
  )
  useTexturePointer(context, stage, picture.texture, () => (props.target === undefined ? above.value : target.value))

  watch(guest, started => started || picture.dispose(), { flush: 'sync' })
  onScopeDispose(() => picture.dispose())
  const holder = parent?.object
  return {
    state,
    texture: picture.texture,
    isInCanvas: !!parent,
    slot: holder && 'map' in holder ? 'map' : holder?.material ? 'material-map' : undefined,
  }
}
