import { onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { toDioramaError } from '../../src/core/shared/errors/toDioramaError'
import { type PixiGuest, pixiGuestOf } from '../../src/core/interop/PixiGuest'
import { testHooks } from '../../src/core/shared/testing/testHooks'
import { type PixiContext, pixiScope } from '../pixi/canvas/PixiContext'
import { usePixiRoot } from '../pixi/canvas/usePixiRoot'
import { type RequiredCanvas, useRequiredCanvas } from '../three/canvas/useRequiredCanvas'

export interface UsePixiGuestReturn extends RequiredCanvas {
  pixi: PixiContext
  /** None while Pixi starts, which it does again for each new renderer of the canvas. */
  guest: Readonly<Ref<PixiGuest | undefined>>
}

/** The start of a component that holds Pixi children inside a three canvas: a stage in that canvas's context. */
export function usePixiGuest(name: string, element: Readonly<Ref<HTMLElement | null>>): UsePixiGuestReturn {
  const required = useRequiredCanvas(name)
  const {
    context: { stage: host, three },
    report,
  } = required
  const pixi = pixiScope.adopt('inside')
  const { stage } = pixi
  const guest = shallowRef<PixiGuest>()
  onScopeDispose(stage.events.on('error', report))
  usePixiRoot(pixi, { name, target: host.target, element }, report)

  watch(
    three.canvas,
    (canvas, _, onCleanup) => {
      let isCurrent = true
      onCleanup(() => {
        isCurrent = false
        guest.value = undefined
        stage.setDevice(undefined, undefined)
      })
      const starting = pixiGuestOf(host, name)
      testHooks.waitFor?.(starting)
      starting.then(
        started => {
          if (!isCurrent || !started) return
          stage.setDevice(started, canvas!)
          guest.value = started
        },
        cause => {
          if (isCurrent)
            report(
              toDioramaError(
                cause,
                'renderer-failed',
                `Pixi could not start for <${name}>`,
                'Check that the canvas has a working WebGL 2 context.',
              ),
            )
        },
      )
    },
    { immediate: true, flush: 'sync' },
  )
  return { ...required, pixi, guest }
}
