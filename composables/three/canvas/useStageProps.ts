import { watch } from 'vue'
import { invalidValueError } from '../../../src/core/shared/errors/validation'
import { injectNoise } from '../../../src/core/three/shaders/injectNoise'
import type { ActiveSelection } from '../../../src/core/three/canvas/ActiveSelection'
import type { Reporter } from '../../shared/errors/reporting'
import { useTheme } from '../../shared/canvas/useTheme'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from './StageContext'
import type { ThreeCanvasProps } from './ThreeCanvasProps'

/** Keeps a stage's look, scene and camera equal to its canvas's props. */
export function useStageProps({ stage, theme }: StageContext, props: ThreeCanvasProps, report: Reporter): void {
  const { settings, defaultCamera } = stage

  function follow<T>(source: () => T, apply: (value: T) => void): void {
    watchChecked(
      source,
      value => {
        apply(value)
        stage.choose()
      },
      report,
    )
  }
  function want<T extends { name: string }>(
    choice: ActiveSelection<T>,
    prop: string,
    flag: string,
    value: T | string | null | undefined,
  ): void {
    if (value && typeof value !== 'string' && !(flag in Object(value)))
      throw invalidValueError(prop, value, `a ${prop} from three, or the name of a declared one`)
    choice.wanted = value || undefined
  }

  watch(
    useTheme(() => props.theme, report),
    colors => {
      theme.value = colors
    },
    { immediate: true, flush: 'sync' },
  )
  follow(
    () => [props.clearColor ?? theme.value.clear, props.clearAlpha] as const,
    ([color, alpha]) => settings.setClear(color, alpha),
  )
  follow(
    () => props.toneMapping,
    value => settings.setToneMapping(value),
  )
  follow(
    () => props.exposure,
    value => settings.setExposure(value),
  )
  follow(
    () => props.shadows,
    value => {
      settings.setShadows(value)
      stage.recompile()
    },
  )
  follow(
    () => props.injectShaders,
    isOn => isOn && injectNoise(),
  )
  follow(
    () => props.cameraType,
    value => defaultCamera.setType(value),
  )
  follow(
    () => props.fov,
    value => defaultCamera.setFov(value),
  )
  follow(
    () => props.cameraPosition,
    value => defaultCamera.setPosition(value),
  )
  follow(
    () => props.scene,
    value => want(stage.scenes, 'scene', 'isScene', value),
  )
  follow(
    () => props.camera,
    value => want(stage.cameras, 'camera', 'isCamera', value),
  )
}
