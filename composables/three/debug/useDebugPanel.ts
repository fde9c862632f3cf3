import { computed, onScopeDispose, shallowRef, watch } from 'vue'
import { frameLoop } from '../../shared/loop/frameLoop'
import { GUIDE_NAMES, guideOverrides } from '../scenes/guideOverrides'
import { useSceneHelpers } from '../scenes/useSceneHelpers'
import type { StageContext } from '../canvas/StageContext'
import { useGui, type UseGuiOptions } from './useGui'

const LABELS = {
  axes: 'Axes',
  ground: 'Ground',
  gridXz: 'Grid xz',
  gridXy: 'Grid xy',
  gridYz: 'Grid yz',
  lights: 'Lights',
  cameras: 'Cameras',
}

/** A panel that plays, pauses, steps and caps a stage, and switches its helpers. Unmounting undoes what it changed. */
export function useDebugPanel(context: StageContext, options: UseGuiOptions): void {
  const {
    stage,
    stage: { target },
  } = context
  const overrides = guideOverrides(stage)
  const fps = shallowRef(target.clock.gate.fps)
  const original: { isPaused?: boolean; fps?: number } = {}
  let isStepping = false

  function run(isPaused: boolean, isOneStep: boolean = false): void {
    original.isPaused ??= target.isPaused
    target.isPaused = isPaused
    isStepping = isOneStep
    stage.invalidate()
    frameLoop.sync()
  }
  watch(fps, value => {
    original.fps ??= target.clock.gate.fps
    target.clock.gate.fps = value
  })
  const stopStepping = stage.events.on('after-render', () => {
    if (isStepping) target.isPaused = true
    isStepping = false
  })

  const switches = Object.fromEntries(
    GUIDE_NAMES.map(name => [
      LABELS[name],
      computed({
        get: () => overrides.switches[name] ?? overrides.mounted[0]?.[name] ?? false,
        set(isOn) {
          overrides.switches = { ...overrides.switches, [name]: isOn }
        },
      }),
    ]),
  )
  useGui(
    {
      Play: () => run(false),
      Pause: () => run(true),
      Step: () => run(false, true),
      'fps cap': { value: fps, min: 0, max: 144, step: 1 },
      Helpers: switches,
    },
    { ...options, reset: false },
  )
  useSceneHelpers(context, {}, () => !overrides.mounted.length)

  onScopeDispose(() => {
    stopStepping()
    overrides.switches = {}
    target.isPaused = original.isPaused ?? target.isPaused
    target.clock.gate.fps = original.fps ?? target.clock.gate.fps
    frameLoop.sync()
  })
}
