import type { Camera, Group, Light, Object3D } from 'three'
import { onScopeDispose, shallowRef } from 'vue'
import { expectNumber, expectPositive } from '../../../src/core/shared/errors/validation'
import { createGuides, type GuideSwitches } from '../../../src/core/three/scenes/createGuides'
import { Outlines } from '../../../src/core/three/scenes/Outlines'
import { forEachResource } from '../../../src/core/shared/resources/forEachResource'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import { useReporter } from '../../shared/errors/reporting'
import { watchChecked } from '../../shared/props/watchChecked'
import type { StageContext } from '../canvas/StageContext'
import { useInActiveScene } from './useInActiveScene'
import { useStageTask } from '../canvas/useStageTask'
import { GUIDE_NAMES, guideOverrides } from './guideOverrides'

/** The props of `SceneHelpers`. */
export interface SceneHelpersProps extends GuideSwitches {
  /** The grids' width, in world units. @default 10 */
  size?: number
  /** Cells along a grid's side. @default 10 */
  divisions?: number
}

/** Puts guides into the active scene, in the theme's colours, for as long as `isOn`. */
export function useSceneHelpers(context: StageContext, props: SceneHelpersProps, isOn: () => boolean): void {
  const { stage, theme } = context
  const overrides = guideOverrides(stage)
  const guides = shallowRef<Group>()
  const outlines = new Outlines()
  const disposables = new DisposableScope()
  let switches: GuideSwitches = {}
  let size = 10

  watchChecked(
    () => ({
      wanted: Object.fromEntries(GUIDE_NAMES.map(name => [name, isOn() && (overrides.switches[name] ?? props[name])])),
      width: props.size,
      divisions: props.divisions,
      colors: theme.value,
    }),
    ({ wanted, width, divisions, colors }) => {
      const next = createGuides(
        wanted,
        expectPositive('size', width ?? 10),
        Math.round(expectNumber('divisions', divisions ?? 10, 1, 10_000)),
        colors,
      )
      switches = wanted
      size = width ?? 10
      disposables.dispose()
      outlines.dispose()
      forEachResource(next, resource => disposables.own(resource))
      guides.value = next.add(outlines.group)
    },
    useReporter(),
  )
  useInActiveScene(context, () => guides.value)

  const wants = (object: Object3D): boolean =>
    !!((object as Light).isLight
      ? switches.lights
      : (object as Camera).isCamera && switches.cameras && object !== stage.camera)
  useStageTask(
    context,
    () => {
      if (switches.lights || switches.cameras) outlines.update(stage.scene, wants, size / 20)
    },
    { name: 'scene helpers', phase: 'beforeRender', priority: 300 },
  )
  onScopeDispose(() => {
    outlines.dispose()
    disposables.dispose()
  })
}
