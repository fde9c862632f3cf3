import { type Ref, shallowReadonly, shallowRef, toValue } from 'vue'
import { chooseFrames, type SheetAnimation } from '../../../src/core/three/sprites/chooseFrames'
import { FramePlayer } from '../../../src/core/three/sprites/FramePlayer'
import type { LoadedSheet } from '../../../src/core/three/sprites/loadSheet'
import type { SheetFrame } from '../../../src/core/three/sprites/SheetFrame'
import { showFrame } from '../../../src/core/three/sprites/showFrame'
import { expectPositive } from '../../../src/core/shared/errors/validation'
import { useReporter } from '../../shared/errors/reporting'
import type { MaybeRefs } from '../../shared/assets/RequestOptions'
import { useFrameTask } from '../../shared/loop/useFrameTask'
import { useInvalidate } from '../../shared/loop/useInvalidate'
import { watchChecked } from '../../shared/props/watchChecked'

/** Which frames of a sheet show, and when. */
export interface SheetPlayback {
  /** The still frame, by name or index, while there is no `animation`. @default 0 */
  frame?: string | number
  /** `true` plays all frames; a name, one of the sheet's animations; a list, those frames. */
  animation?: SheetAnimation | null
  /** Frames a second. @default the sheet's durations, else 12 */
  fps?: number
  /** @default true */
  loop?: boolean
  /** Holds the present frame, which lets the canvas sleep. @default false */
  paused?: boolean
}

type Sheet = LoadedSheet & { frames: SheetFrame[] }

/** Keeps a sheet's texture on the frame that the options and the time ask for. */
export function useSheetPlayback(
  sheet: Readonly<Ref<Sheet | null>>,
  options: MaybeRefs<SheetPlayback> & { onEnd?: () => void },
): { frame: Readonly<Ref<SheetFrame | null>>; restart: () => void } {
  const report = useReporter()
  const invalidate = useInvalidate()
  const frame = shallowRef<SheetFrame | null>(null)
  let shown: Sheet | null = null
  let player: FramePlayer | undefined
  let fps: number | undefined

  const task = useFrameTask(
    ({ delta }) => {
      player!.advance(delta)
      show()
      if (!player!.hasEnded) return
      task.pause()
      options.onEnd?.()
    },
    { name: 'sprite sheet', immediate: false, isInternal: true },
  )

  function show(): void {
    frame.value = player ? shown!.frames[player.index]! : null
    if (frame.value) showFrame(shown!.texture, frame.value)
  }

  function sync(): void {
    const isLooping = toValue(options.loop) ?? true
    if (player) Object.assign(player, { fps, isLooping, hasEnded: player.hasEnded && !isLooping })
    const moves = player && toValue(options.animation) && !player.hasEnded && (player.indices.length > 1 || !isLooping)
    if (moves && !toValue(options.paused)) task.resume()
    else task.pause()
    show()
    invalidate()
  }

  watchChecked(
    () =>
      [
        sheet.value?.texture,
        toValue(options.animation),
        toValue(options.animation) ? 0 : toValue(options.frame),
      ] as const,
    ([, animation, still]) => {
      const next = sheet.value
      // A new sheet shows its first frame if what is asked for is not in it.
      if (next !== shown) player = next ? new FramePlayer(next.frames, [0]) : undefined
      shown = next
      try {
        if (next)
          player = new FramePlayer(next.frames, chooseFrames(next.frames, next.animations, animation, still ?? 0))
      } finally {
        sync()
      }
    },
    report,
  )
  watchChecked(
    () => [toValue(options.fps), toValue(options.loop), toValue(options.paused)] as const,
    ([rate]) => {
      try {
        fps = rate == null ? undefined : expectPositive('fps', rate, 'invalid-option')
      } finally {
        sync()
      }
    },
    report,
  )

  function restart(): void {
    player?.restart()
    sync()
  }
  return { frame: shallowReadonly(frame), restart }
}
