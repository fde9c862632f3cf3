import { provideLocal } from '@vueuse/core'
import { onMounted, onScopeDispose } from 'vue'
import { expectOneOf, expectPositive } from '../../../src/core/shared/errors/validation'
import type { FrameTarget } from '../../../src/core/shared/loop/FrameTarget'
import { toFps } from '../../../src/core/shared/loop/toFps'
import { DisposableScope } from '../../../src/core/shared/resources/DisposableScope'
import type { CanvasProps } from '../canvas/CanvasProps'
import { frameLoop } from './frameLoop'
import { frameScopeKey, injectFrameScope } from './frameScope'
import type { Reporter } from '../errors/reporting'
import { watchChecked } from '../props/watchChecked'

/** Makes the calling component a canvas of the loop: for the frame callbacks inside it, and for those above it. */
export function useFrameTarget(target: FrameTarget, props: CanvasProps, report: Reporter): void {
  const above = injectFrameScope()
  const collector = above?.isCanvas ? above.collector : above
  const disposables = new DisposableScope()
  provideLocal(frameScopeKey, { targets: [target], collector, isCanvas: true })

  function follow<T>(source: () => T, apply: (value: T) => void): void {
    watchChecked(
      source,
      value => {
        apply(value)
        if (target.isLive) frameLoop.sync()
      },
      report,
    )
  }
  follow(
    () => props.renderMode,
    mode => {
      target.mode = expectOneOf('renderMode', mode ?? 'auto', ['auto', 'always', 'manual'])
      target.isDirty = true
    },
  )
  follow(
    () => props.paused,
    paused => {
      target.isPaused = !!paused
    },
  )
  follow(
    () => props.fps,
    fps => {
      target.clock.gate.fps = toFps(fps)
    },
  )
  follow(
    () => props.fixedStep,
    step => {
      target.clock.fixedStep = expectPositive('fixedStep', step ?? 1 / 60)
    },
  )

  onMounted(() => {
    disposables.defer(frameLoop.addTarget(target))
    for (let scope = collector; scope; scope = scope.collector) {
      const { targets } = scope
      targets.push(target)
      disposables.defer(() => targets.splice(targets.indexOf(target), 1))
    }
  })
  onScopeDispose(() => {
    target.isLive = false
    disposables.dispose()
  })
}
