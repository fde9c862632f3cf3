import { tryOnScopeDispose } from '@vueuse/core'
import type { AnimationClip, Object3D } from 'three'
import { computed, type MaybeRefOrGetter, type Ref, shallowReadonly, shallowRef, toRaw, toValue, watch } from 'vue'
import type { DioramaError } from '../../../src/core/shared/errors/DioramaError'
import { expectNumber } from '../../../src/core/shared/errors/validation'
import { Emitter } from '../../../src/core/shared/events/Emitter'
import { type ClipChoice, type ClipLoop, ClipPlayer } from '../../../src/core/three/models/ClipPlayer'
import { fingerprint } from '../../../src/core/shared/props/fingerprint'
import { useReporter } from '../../shared/errors/reporting'
import { unwrap } from '../../shared/props/unwrap'
import { useErrorRef } from '../../shared/errors/useErrorRef'
import { useFrameTask } from '../../shared/loop/useFrameTask'
import { useInvalidate } from '../../shared/loop/useInvalidate'
import { watchChecked } from '../../shared/props/watchChecked'

/** Options of `useAnimations`. */
export interface UseAnimationsOptions {
  /** Plays this clip, and follows it. `true` is the first one, if there is any; `false` and null stop. */
  clip?: MaybeRefOrGetter<ClipChoice | boolean | null | undefined>
  /** Negative plays backwards. @default 1 */
  speed?: MaybeRefOrGetter<number | undefined>
  /** @default true */
  loop?: MaybeRefOrGetter<ClipLoop | undefined>
  /** Seconds of cross-fade from one clip to the next. @default 0.3 */
  fade?: MaybeRefOrGetter<number | undefined>
  /** Holds the present pose while true. @default false */
  paused?: MaybeRefOrGetter<boolean | undefined>
}

/** For one call of `play`, in place of the composable's options. */
export interface PlayOptions {
  /** How the clip repeats. */
  loop?: ClipLoop
  /** Seconds over which it takes over from the clip before. */
  fade?: number
}

/** What `useAnimations` returns. */
export interface UseAnimationsReturn {
  /** The clips' names, in the file's order. */
  names: Readonly<Ref<string[]>>
  /** The name of the clip that was started last; null after `stop`. */
  current: Readonly<Ref<string | null>>
  /** Whether a clip is running. */
  isPlaying: Readonly<Ref<boolean>>
  /** Seconds into the current clip. */
  time: Readonly<Ref<number>>
  /** The current clip's length in seconds. */
  duration: Readonly<Ref<number>>
  /** Starts as the option, and can be written. */
  speed: Ref<number>
  /** An unknown clip or a bad value. What played before plays on. */
  error: Readonly<Ref<DioramaError | null>>
  /**
   * Starts a clip from its beginning, also before the model has loaded. With none, goes on after a pause, or starts the
   * first.
   */
  play: (clip?: ClipChoice, options?: PlayOptions) => void
  /** Holds the pose, until `play`. */
  pause: () => void
  /** Returns the model to its rest pose. */
  stop: () => void
  /** Shows the current clip at a time, playing or not. */
  seek: (seconds: number) => void
  /** Listens for the end of a clip that does not loop forever. Returns a function that stops listening. */
  onFinished: (listener: (name: string) => void) => () => void
}

/** Plays a model's transform, skeletal and morph clips. The canvas draws while one plays, and sleeps otherwise. */
export function useAnimations(
  model: MaybeRefOrGetter<Object3D | null | undefined>,
  clips: MaybeRefOrGetter<readonly AnimationClip[] | null | undefined>,
  options: UseAnimationsOptions = {},
): UseAnimationsReturn {
  const state = {
    current: shallowRef<string | null>(null),
    isPlaying: shallowRef(false),
    time: shallowRef(0),
    duration: shallowRef(0),
  }
  const speed = shallowRef(1)
  const error = useErrorRef()
  const events = new Emitter<{ finished: string }>()
  const invalidate = useInvalidate()
  const report = useReporter()
  let player: ClipPlayer | undefined
  /** The latest request, which a model that arrives later also gets. */
  let wanted: { clip: ClipChoice | true; options: PlayOptions } | undefined
  let isPaused = false
  let hadModel = false
  const modelPrint: unknown[] = []
  const clipPrint: unknown[] = []

  const task = useFrameTask(
    ({ delta }) => {
      const wasFinished = player!.isFinished
      player!.update(delta)
      sync()
      if (!wasFinished && player!.isFinished) events.emit('finished', state.current.value!)
    },
    { name: 'animations', priority: -100, immediate: false, isInternal: true, onError: report },
  )

  function sync(): void {
    const clip = player?.lead?.getClip()
    state.current.value = clip?.name ?? null
    state.duration.value = clip?.duration ?? 0
    state.time.value = player?.lead?.time ?? 0
    state.isPlaying.value = !!player && !isPaused && !player.isFinished
    if (player?.isMoving && !isPaused) task.resume()
    else task.pause()
  }

  function attempt(action: () => void): void {
    try {
      action()
      error.value = null
    } catch (cause) {
      error.value = cause as DioramaError
    }
    sync()
    invalidate()
  }

  const checkedSpeed = (): number => expectNumber('speed', speed.value, -Infinity, Infinity, 'invalid-option')
  const loopOf = (request: typeof wanted): ClipLoop => request?.options.loop ?? toValue(options.loop) ?? true

  /** A request that fails changes nothing, and so ends no pause. */
  function start(request: typeof wanted, staysPaused: boolean = isPaused): void {
    attempt(() => {
      if (!request || (request.clip === true && !toValue(clips)?.length)) {
        player?.stop()
      } else {
        const fade = expectNumber(
          'fade',
          request.options.fade ?? toValue(options.fade) ?? 0.3,
          0,
          Infinity,
          'invalid-option',
        )
        player?.play(request.clip === true ? 0 : request.clip, staysPaused ? 0 : fade, checkedSpeed(), loopOf(request))
      }
      wanted = request
      isPaused = staysPaused
    })
  }

  /**
   * Catches up with the model and the `clip` option. Calls do so first, as they may come before the watcher has run.
   */
  function follow(): void {
    const root = toRaw(toValue(model))
    const list = unwrap(toValue(clips) ?? []) as AnimationClip[]
    const clip = unwrap(toValue(options.clip)) as ClipChoice | boolean | null | undefined
    const isNewModel = fingerprint([root, list], modelPrint)
    const isNewClip = fingerprint(clip, clipPrint)
    if (isNewModel) {
      player?.stop()
      player = root ? new ClipPlayer(root, list) : undefined
    }
    // The option, even one that the last model refused, outranks calls that were made for that model.
    const isOptionDue = isNewClip || (isNewModel && hadModel && clip !== undefined)
    hadModel ||= !!root
    if (isOptionDue) start(clip == null || clip === false ? undefined : { clip: clip === '' || clip, options: {} })
    else if (isNewModel) start(wanted)
  }

  watch(
    () => toValue(options.speed),
    value => {
      speed.value = value ?? 1
    },
    { immediate: true },
  )
  watch([speed, () => toValue(options.loop)], () => attempt(() => player?.configure(checkedSpeed(), loopOf(wanted))), {
    flush: 'sync',
  })
  watch(
    () => !!toValue(options.paused),
    value => {
      isPaused = value
      sync()
    },
    { immediate: true },
  )
  watchChecked(() => [toValue(model), toValue(clips) ?? [], toValue(options.clip)], follow, report)
  tryOnScopeDispose(() => player?.stop())

  return {
    names: computed(() => toValue(clips)?.map(clip => clip.name) ?? []),
    current: shallowReadonly(state.current),
    isPlaying: shallowReadonly(state.isPlaying),
    time: shallowReadonly(state.time),
    duration: shallowReadonly(state.duration),
    speed,
    error,
    play(clip, playOptions = {}) {
      follow()
      if (clip === undefined && player && !player.isFinished)
        return attempt(() => {
          isPaused = false
        })
      start(
        clip === undefined
          ? { clip: wanted?.clip ?? true, options: { ...wanted?.options, ...playOptions } }
          : { clip, options: playOptions },
        false,
      )
    },
    pause() {
      isPaused = true
      sync()
    },
    stop() {
      follow()
      start(undefined)
    },
    seek(seconds) {
      follow()
      attempt(() => {
        expectNumber('The time to seek to', seconds, -Infinity, Infinity, 'invalid-option')
        // A paused cross-fade would never end, and would go on showing the clip before.
        if (isPaused) player?.endFade()
        player?.seek(seconds)
      })
    },
    onFinished: listener => events.on('finished', listener),
  }
}
