import { type Camera, Color, type ColorRepresentation, type Object3D } from 'three'
import { onScopeDispose, watch } from 'vue'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import { unknownName } from '../../../src/core/shared/errors/unknownName'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { setColor } from '../../../src/core/three/objects/setColor'
import { fitCamera } from '../../../src/core/three/canvas/fitCamera'
import type { Reporter } from '../../shared/errors/reporting'
import { useIsShown } from '../../shared/lifecycle/useIsShown'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from '../canvas/StageContext'
import { type ObjectLike, toObject } from '../objects/toObject'
import { useStageTask } from '../canvas/useStageTask'
import { useWebGL } from '../canvas/useWebGL'

/** CSS pixels, or a percentage of the canvas such as `'50%'`. */
export type ViewLength = number | string

/** The props of `View`. The rectangle is placed as in CSS. */
export interface ViewProps {
  /** A camera, its template ref, or the name of a declared one. @default the camera in the slot */
  camera?: ObjectLike | string
  /** @default 0, unless `right` is given */
  left?: ViewLength
  /** @default 0, unless `bottom` is given */
  top?: ViewLength
  /** The distance from the canvas's right edge, in place of `left`. */
  right?: ViewLength
  /** The distance from the canvas's bottom edge, in place of `top`. */
  bottom?: ViewLength
  /** @default what `left` and `right` leave */
  width?: ViewLength
  /** @default what `top` and `bottom` leave */
  height?: ViewLength
  /** @default the canvas's */
  clearColor?: ColorRepresentation
}

function toPixels(name: string, length: ViewLength | undefined, whole: number): number | undefined {
  if (length == null) return undefined
  const [, amount, unit] = /^(-?[\d.]+)(%|px)?$/.exec(String(length)) ?? []
  if (!Number.isFinite(Number(amount)))
    throw invalidValueError(name, length, 'a number of CSS pixels, or a percentage such as "50%"')
  return Number(amount) * (unit === '%' ? whole / 100 : 1)
}

function toSpan(
  props: ViewProps,
  names: ['left' | 'top', 'right' | 'bottom', 'width' | 'height'],
  whole: number,
): [start: number, length: number] {
  const [start, end, given] = names.map(name => toPixels(name, props[name], whole))
  const length = Math.max(0, given ?? whole - (start ?? 0) - (end ?? 0))
  return [start ?? (end === undefined ? 0 : whole - end - length), length]
}

const lastColor = /* @__PURE__ */ new Color()

/** Draws the active scene once more, into a rectangle, and makes the pointer look through its camera there. */
export function useView(
  context: StageContext,
  holder: () => Object3D | undefined,
  props: ViewProps,
  report: Reporter,
): void {
  const { stage, three } = context
  const isShown = useIsShown()
  const isWebGL = useWebGL(context, '<View>')
  const disposables = new DisposableScope()
  let wanted: Camera | string | undefined
  let clearColor: Color | undefined
  let hasReported = false

  const view = {
    x: 0,
    y: 0,
    width: 0,
    height: 0,
    dpr: 1,
    get camera(): Camera | undefined {
      return typeof wanted === 'string'
        ? stage.cameras.declared.find(({ name }) => name === wanted)
        : (wanted ?? (holder()?.getObjectByProperty('isCamera', true) as Camera | undefined))
    },
  }

  watchChecked(
    () => [props.left, props.top, props.right, props.bottom, props.width, props.height, three.size.value],
    () => {
      const [[x, width], [y, height]] = [
        toSpan(props, ['left', 'right', 'width'], stage.size.width),
        toSpan(props, ['top', 'bottom', 'height'], stage.size.height),
      ]
      Object.assign(view, { x, y, width, height })
      stage.invalidate()
    },
    report,
  )
  watchChecked(
    () => props.clearColor,
    color => {
      clearColor = color == null ? undefined : setColor(new Color(), color, 'clearColor')
      stage.invalidate()
    },
    report,
  )
  watchChecked(
    () => (typeof props.camera === 'string' ? props.camera : props.camera && toObject(props.camera)),
    camera => {
      if (typeof camera === 'object' && camera && !(camera as Camera).isCamera)
        throw invalidValueError('camera', camera, 'a camera, or the name of a declared one')
      wanted = (camera ?? undefined) as typeof wanted
      hasReported = false
      stage.choose()
    },
    report,
  )
  watch(
    isShown,
    shown => {
      disposables.dispose()
      if (!shown) return
      disposables.defer(() => stage.choose())
      disposables.defer(() => stage.views.splice(stage.views.indexOf(view), 1))
      stage.views.push(view)
      stage.choose()
    },
    { flush: 'sync' },
  )
  onScopeDispose(() => disposables.dispose())

  useStageTask(
    context,
    () => {
      const { camera, x, width, height } = view
      const renderer = three.renderer.value!
      if (!camera && typeof wanted === 'string' && !hasReported)
        report(
          unknownName(
            'camera',
            wanted,
            stage.cameras.declared.map(({ name }) => name),
          ),
        )
      hasReported = !camera
      if (!camera || !isShown.value || !isWebGL.value || renderer.xr.isPresenting || width < 1 || height < 1) return
      const y = stage.size.height - view.y - height
      const alpha = renderer.getClearAlpha()
      renderer.getClearColor(lastColor)
      fitCamera(camera, width / height)
      camera.updateWorldMatrix(true, false)
      renderer.setViewport(x, y, width, height)
      renderer.setScissor(x, y, width, height)
      renderer.setScissorTest(true)
      if (clearColor) renderer.setClearColor(clearColor, 1)
      renderer.render(stage.scene, camera)
      renderer.setClearColor(lastColor, alpha)
      renderer.setScissorTest(false)
      renderer.setViewport(0, 0, stage.size.width, stage.size.height)
    },
    { name: 'view', phase: 'afterRender', priority: -100 },
  )
}
